package escapade;

/** Rendering failed, as when a device does. The message is fit to show to a user. */
public sealed class EscapadeException extends RuntimeException permits InvalidInputException {
  private static final long serialVersionUID = 1L;

  EscapadeException(Throwable cause) {
    super(cause.getMessage(), cause);
  }
}
