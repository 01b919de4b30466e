/**
 * Escapade as a library: build a {@link escapade.Scene}, and give it to a {@link
 * escapade.Renderer}. This package is the whole public API; the packages under it may change in any
 * release. No argument or result is null.
 */
package escapade;
