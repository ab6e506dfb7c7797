package org.risplanner.plan;

import java.util.Locale;
import org.apiguardian.api.API;

/** Something the user gave cannot be used. The message names the cause and is fit to show. */
public final class InputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  public InputException(String message) {
    super(message);
  }

  public InputException(String message, Throwable cause) {
    super(message, cause);
  }

  /** With a message in the manner of {@link String#format}, the same in every locale. */
  @API(status = API.Status.INTERNAL)
  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be one more library.
  public static InputException of(String pattern, Object... values) {
    return new InputException(String.format(Locale.ROOT, pattern, values));
  }

  /** The same complaint, prefixed with the file or field in which it arose. */
  public InputException in(String place) {
    return new InputException(place + ": " + getMessage(), this);
  }
}
