package escapade.format;

/** How the program names itself, on the command line and in the pictures that it writes. */
public final class Version {
  public static final String TEXT = "Escapade 1.0.0";

  private Version() {}
}
