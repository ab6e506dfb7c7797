package org.risplanner.plan;

/** Something the user gave cannot be used. The message names the cause and is fit to show. */
public final class InputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  public InputException(String message) {
    super(message);
  }

  public InputException(String message, Throwable cause) {
    super(message, cause);
  }

  /** The same complaint, prefixed with the file or field in which it arose. */
  public InputException in(String place) {
    return new InputException(place + ": " + getMessage(), this);
  }
}
