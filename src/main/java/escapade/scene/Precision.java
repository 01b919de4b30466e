package escapade.scene;

/** The mantissa that orbits are computed with. With the scene, it decides every byte. */
public enum Precision {
  /** Left to the renderer, which settles it in the plan. */
  AUTO,
  SINGLE,
  DOUBLE;

  @Override
  public String toString() {
    return Names.of(this);
  }
}
