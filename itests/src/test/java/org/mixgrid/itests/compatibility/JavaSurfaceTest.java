package org.mixgrid.itests.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JavaSurfaceTest {
  private static Sources sources;

  @BeforeAll
  static void release(@TempDir Path folder) throws Exception {
    sources =
        new Sources(
            folder,
            """
            import java.util.List;
            import org.jspecify.annotations.Nullable;
            public final class Sample {
              public record Link(String from, String to) {}
              public enum Grid { FIXED, FLEX }
              public interface Policy {
                String name();
                default int limit() { return 1; }
              }
              public static class Base implements Cloneable {
                public static final int SLOTS = 400;
                public int count;
                protected void hook() {}
                public List<String> ids(@Nullable String after) { return null; }
                public void load(String... files) throws java.io.IOException {}
                void hidden() {}
              }
            }
            """,
            JavaSurface::of);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          String to) {} | String to, int km) {} | Sample$Link.new(String, String) is gone
          String from, String to | String to, String from | Sample$Link lost: order from to
          public record | record | Sample$Link is gone
          FIXED, FLEX | FIXED | Sample$Grid lost: order FIXED FLEX
          String name(); | String name(); int rank(); | Sample$Policy now needs subtypes to implement rank()
          interface Policy | interface Policy extends Runnable | Sample$Policy now needs subtypes to implement run()
          default int limit() { return 1; } | int limit(); | Sample$Policy now needs subtypes to implement limit()
          String name(); | '' | Sample$Policy.name() is gone
          String name(); | CharSequence name(); | Sample$Policy.name() lost: String
          String name(); | @Nullable String name(); | Sample$Policy.name() now may be null
          String name(); | String name() throws Exception; | Sample$Policy.name() now exactly throws Exception
          interface Policy | interface Policy<T> | Sample$Policy lost: interface
          static class | static final class | Sample$Base lost: open to subtypes
          static class | abstract static class | Sample$Base now needs a subtype
          ' implements Cloneable' | '' | Sample$Base lost: is a Cloneable
          void hidden() | Base() | Sample$Base.new() is gone
          400 | 320 | Sample$Base.SLOTS lost: = 400
          int count; | final int count = 0; | Sample$Base.count lost: assignable
          protected void | void | Sample$Base.hook() is gone
          protected void | protected final void | Sample$Base.hook() now may not be overridden
          public List | protected List | Sample$Base.ids(String) now needs a subtype
          public List | public static List | Sample$Base.ids(String) now exactly static
          List<String> | List<Object> | Sample$Base.ids(String) lost: List<String>
          @Nullable String after | String after | Sample$Base.ids(String) lost: null as 1
          String... | String[] | Sample$Base.load(String[]) lost: varargs
          throws java.io.IOException | '' | Sample$Base.load(String[]) lost: exactly throws java.io.IOException
          """)
  void aLossIsNamed(String old, String replacement, String loss) throws Exception {
    assertThat(sources.lossesAfterReplacing(old, replacement)).containsExactly(loss);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          String to) {} | int km, String to) { public Link(String a, String b) { this(a, 0, b); } }
          FIXED, FLEX | FIXED, MIXED, FLEX
          String name(); | String name(); default @Nullable String why() throws Exception { return null; }
          String name(); | default String name() { return null; }
          public enum | public interface Driver { void open(); } public enum
          protected void | public void
          void hidden() {} | public String toString() { return null; }
          """)
  void anAdditionIsNoLoss(String old, String replacement) throws Exception {
    assertThat(sources.lossesAfterReplacing(old, replacement)).isEmpty();
  }
}
