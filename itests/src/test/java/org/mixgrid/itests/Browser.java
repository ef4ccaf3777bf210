package org.mixgrid.itests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.mixgrid.harness.Await;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** A headless Chromium at laptop size, with short ways to use a page that keeps redrawing. */
final class Browser implements AutoCloseable {
  final ChromeDriver driver;

  /** Skips the test if there is no browser. */
  Browser() {
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(onPath("chromium", "chromium-browser", "google-chrome"))
            .addArguments(
                "--headless",
                "--window-size=1366,860",
                "--disable-gpu",
                "--disable-dev-shm-usage",
                "--disable-background-networking",
                "--disable-component-update");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(onPath("chromedriver")).build(),
            options);
  }

  private static File onPath(String... names) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
        .flatMap(folder -> Stream.of(names).map(name -> new File(folder, name)))
        .filter(File::canExecute)
        .findFirst()
        .orElseGet(
            () -> skip("The console's tests are skipped: " + names[0] + " is not on the PATH."));
  }

  /** Maven shows the number of skipped tests and hides their output, so this goes past it. */
  private static File skip(String why) {
    new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8).println(why);
    return abort(why);
  }

  void logIn(int port, String user, String password) {
    driver.get("http://127.0.0.1:" + port + "/");
    type("[name=user]", user);
    type("[name=password]", password + Keys.ENTER);
  }

  /** Waits for a visible element whose text contains {@code text}, and acts on it. */
  private void with(String selector, String text, Consumer<WebElement> action) {
    Await.until(
        selector + " shows \"" + text + "\"",
        () -> {
          try {
            Optional<WebElement> found =
                driver.findElements(By.cssSelector(selector)).stream()
                    .filter(each -> each.getText().contains(text) && each.isDisplayed())
                    .findFirst();
            found.ifPresent(action);
            return found.isPresent();
          } catch (StaleElementReferenceException redrawn) {
            return false;
          }
        });
  }

  void see(String selector, String text) {
    with(selector, text, found -> {});
  }

  void click(String selector, String text) {
    with(selector, text, WebElement::click);
  }

  void type(String selector, String keys) {
    with(
        selector,
        "",
        field -> {
          field.clear();
          field.sendKeys(keys);
        });
  }

  void choose(String name, String option) {
    click("[name=" + name + "] option", option);
  }

  /** Keys for whatever has the focus. */
  void press(CharSequence... keys) {
    Stream.of(keys).forEach(key -> driver.switchTo().activeElement().sendKeys(key));
  }

  int count(String selector) {
    return driver.findElements(By.cssSelector(selector)).size();
  }

  /**
   * Script errors and breaches of the content policy; a refused request is no error of the page's.
   */
  List<String> errors() {
    return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
        .map(LogEntry::toString)
        .filter(line -> line.contains("SEVERE") && !line.contains("Failed to load resource"))
        .toList();
  }

  @Override
  public void close() {
    driver.quit();
  }

  /** Follows a dark system or a light one. */
  void setDark(boolean isDark) {
    driver.executeCdpCommand(
        "Emulation.setEmulatedMedia",
        Map.of(
            "features",
            List.of(Map.of("name", "prefers-color-scheme", "value", isDark ? "dark" : "light"))));
  }

  /** The serious and critical findings of axe-core on the page as it is. */
  List<?> barriers() throws IOException {
    try (InputStream axe = Browser.class.getResourceAsStream("/axe.min.js")) {
      driver.executeScript(new String(axe.readAllBytes(), UTF_8));
    }
    return (List<?>)
        driver.executeAsyncScript(
            """
     axe.run().then(({ violations }) => arguments[0](violations
       .filter((each) => ["serious", "critical"].includes(each.impact))
       .flatMap((each) => each.nodes.map((node) => `${each.id}: ${node.html}`))));
     """);
  }

  List<String> texts(String selector) {
    return driver.findElements(By.cssSelector(selector)).stream().map(WebElement::getText).toList();
  }
}
