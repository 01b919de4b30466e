package escapade.backend;

/** How a plan's samples are iterated. */
public sealed interface Method permits Direct, Perturbed {}
