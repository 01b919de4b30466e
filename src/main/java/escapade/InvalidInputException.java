package escapade;

/** A setting, file or device name cannot be used. The message names the value and the cure. */
public final class InvalidInputException extends EscapadeException {
  private static final long serialVersionUID = 1L;

  InvalidInputException(Throwable cause) {
    super(cause);
  }
}
