package escapade.backend;

import escapade.numeric.Real;

/**
 * Direct iteration in hardware numbers. The sample u to the right of the centre and v above it is
 * the point {@code center + (u + iv) * step}. Every value is already rounded to {@code real}.
 *
 * @param escapeIsFinal whether an orbit that has left the escape radius is sure to stay outside, so
 *     that it need not be tested at every step
 */
public record Direct(
    Real real,
    double centerRe,
    double centerIm,
    double stepRe,
    double stepIm,
    boolean julia,
    double juliaRe,
    double juliaIm,
    boolean escapeIsFinal)
    implements Method {}
