package escapade.backend;

import escapade.deep.Reference;
import escapade.numeric.Wide;

/**
 * Iteration as offsets from a reference orbit. The sample u to the right of the centre and v above
 * it lies {@code center + u * right + v * up} from the reference point.
 *
 * @param spacing the mean distance between samples
 * @param distance whether to follow the derivative too, for the distance estimate
 */
public record Perturbed(
    Reference reference,
    Wide center,
    Wide right,
    Wide up,
    Wide spacing,
    boolean julia,
    boolean distance)
    implements Method {}
