package org.mixgrid.rest.resource;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.commons.fileupload.FileItemIterator;
import org.apache.commons.fileupload.FileItemStream;
import org.apache.commons.fileupload.FileUpload;
import org.apache.commons.fileupload.FileUploadException;
import org.apache.commons.fileupload.InvalidFileNameException;
import org.apache.commons.fileupload.UploadContext;
import org.jspecify.annotations.Nullable;
import org.mixgrid.api.InvalidInputException;
import org.mixgrid.formats.Input;
import org.mixgrid.formats.Words;

/** The files of a request: its body alone, as the part {@code network}, or the parts of a form. */
public final class Upload {
  private static final int MOST_PARTS = 100;
  private static final int MOST_HEADER_BYTES = 8192;

  private record Part(String field, Input file) {}

  private final List<Part> parts = new ArrayList<>();
  private final Set<Part> used = new HashSet<>();

  Upload(Input body, @Nullable String contentType) {
    if (contentType == null
        || !contentType.toLowerCase(Locale.ROOT).startsWith("multipart/form-data")) {
      parts.add(new Part("network", body));
      return;
    }
    FileUpload parser = new FileUpload();
    parser.setPartHeaderSizeMax(MOST_HEADER_BYTES);
    try {
      for (FileItemIterator items = parser.getItemIterator(new Form(body, contentType));
          items.hasNext(); ) {
        if (parts.size() == MOST_PARTS) {
          throw body.error("more than the limit of " + MOST_PARTS + " parts");
        }
        FileItemStream item = items.next();
        String name = baseName(requireNonNullElse(item.getName(), ""));
        parts.add(
            new Part(
                item.getFieldName(),
                Input.read(name.isEmpty() ? item.getFieldName() : name, item.openStream())));
      }
    } catch (FileUploadException | IOException | InvalidFileNameException e) {
      throw new InvalidInputException("body: malformed multipart/form-data: " + e.getMessage(), e);
    }
  }

  public Optional<Input> part(String field) {
    return only(part -> part.field.equals(field), field);
  }

  /** A file that another names. It is never looked for on the server. */
  public Input named(String path) {
    return only(part -> part.field.equals(path), path)
        .or(() -> only(part -> part.file.name().equals(baseName(path)), path))
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "the request has no part or file called " + Words.quote(path)));
  }

  /** Those that nothing has asked for. */
  public List<String> passedOver() {
    return parts.stream()
        .filter(part -> !used.contains(part))
        .map(part -> part.file.name())
        .toList();
  }

  private Optional<Input> only(Predicate<Part> test, String name) {
    List<Part> found = parts.stream().filter(test).toList();
    if (found.size() > 1) {
      throw new InvalidInputException("body: several parts are called " + Words.quote(name));
    }
    used.addAll(found);
    return found.stream().findFirst().map(Part::file);
  }

  private static String baseName(String path) {
    return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
  }

  private record Form(Input body, String type) implements UploadContext {
    @Override
    public String getCharacterEncoding() {
      return UTF_8.name();
    }

    @Override
    public String getContentType() {
      return type;
    }

    @Override
    public long contentLength() {
      return body.size();
    }

    @Override
    @SuppressWarnings("deprecation") // The interface still demands it.
    public int getContentLength() {
      return (int) body.size();
    }

    @Override
    public InputStream getInputStream() throws IOException {
      return body.open();
    }
  }
}
