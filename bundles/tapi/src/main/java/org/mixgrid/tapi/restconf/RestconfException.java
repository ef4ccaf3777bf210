package org.mixgrid.tapi.restconf;

import java.util.List;
import javax.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;
import org.mixgrid.formats.json.Fields;

/** An error, as section 7 of the RFC has it. */
public final class RestconfException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int status;
  private final String tag;
  private final @Nullable String applicationTag;

  public RestconfException(int status, String tag, String message) {
    this(status, tag, null, message);
  }

  public RestconfException(
      int status, String tag, @Nullable String applicationTag, String message) {
    super(message, null, false, false);
    this.status = status;
    this.tag = tag;
    this.applicationTag = applicationTag;
  }

  public static RestconfException notFound(String message) {
    return new RestconfException(HttpServletResponse.SC_NOT_FOUND, "invalid-value", message);
  }

  public int status() {
    return status;
  }

  public Fields document() {
    return Fields.of(
        "ietf-restconf:errors",
        Fields.of(
            "error",
            List.of(
                Fields.of("error-type", "application")
                    .put("error-tag", tag)
                    .put("error-app-tag", applicationTag)
                    .put("error-message", getMessage()))));
  }
}
