package org.mixgrid.itests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.mixgrid.harness.Await;
import org.mixgrid.harness.RestClient;
import org.mixgrid.harness.RunningController;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;

/** The console in a real browser. Each test leaves the controller with NSFNET and no intents. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ConsoleIT {
  @TempDir static Path data;
  private static Browser browser;
  private static RunningController controller;
  private static RestClient admin;
  private static String nsfnet;

  @BeforeAll
  static void start() throws IOException {
    browser = new Browser();
    Files.writeString(
        Files.createDirectories(data.resolve("etc")).resolve("users.properties"),
        "vera = looks,viewer\n");
    controller = new RunningController(Distribution.MIXGRID, data).awaitReady();
    admin = controller.admin();
    nsfnet = admin.get("/network").body();
  }

  @AfterAll
  static void stop() {
    Optional.ofNullable(browser).ifPresent(Browser::close);
    Optional.ofNullable(controller).ifPresent(RunningController::close);
  }

  private static void logInAsAdmin() {
    browser.logIn(controller.port(), "admin", controller.password());
    browser.see("#summary", "14 nodes, 7 flex");
  }

  @AfterEach
  void reset() {
    browser.driver.executeScript("sessionStorage.clear()");
    browser.driver.get("about:blank");
    admin
        .get("/intents")
        .json()
        .get("intents")
        .forEach(intent -> admin.delete("/intents/" + intent.get("key").asText()));
    admin.put("/network", nsfnet).expect(200);
    assertThat(browser.errors()).isEmpty();
  }

  @Test
  void aLightpathIsExplainedInstalledRestoredAndWithdrawn() {
    logInAsAdmin();
    browser.choose("source", "2 CA1");
    browser.choose("gbps", "200");
    browser.choose("destination", "7 NE");
    browser.see(".candidates .chosen", "2 → 4 → 5 → 7");
    browser.see(".candidates .outranked", "outranked");
    browser.click("#request summary", "More");
    browser.type("[name=key]", "demo");
    browser.click("#install", "");
    browser.see("#lightpath-detail", "converted at 5");
    browser.see("#map .badges", "C");
    assertThat(
            browser
                .driver
                .findElement(By.cssSelector("#map .working"))
                .getDomAttribute("d")
                .split("M", -1))
        .hasSize(4);
    assertThat(chosenPixels()).isPositive();

    browser.click("#tab-devices", "");
    browser.click("#device-choice option", "5 CO");
    browser.see("#device-detail", "8 media channels");
    browser.click("#tab-links", "");
    browser.click("#link-list button", "5-7");
    browser.click("#link-detail button", "Take down");
    browser.see("#news", "1 intent restored");
    browser.see("#map .cuts", "✕");
    browser.click("#link-detail button", "Put up");
    browser.see("#news", "1 link up");
    browser.click("#link-detail button", "Break the fibre");
    browser.see("#alarm-list", "the fibre is cut");
    browser.see("#link-detail", "by the devices' alarms");
    browser.click("#link-detail button", "Mend the fibre");
    browser.see("#link-detail", "Break the fibre");
    browser.click("#link-detail button", "Put up");
    browser.click("#link-detail button", "Drain");
    browser.click("#link-detail button", "Put up");
    browser.see("#link-detail", "Drain");

    browser.click("#tab-lightpaths", "");
    browser.click("#lightpath-list button", "demo");
    browser.click("#lightpath-detail button", "Withdraw");
    browser.see("#summary", "0 lightpaths");
    assertThat(chosenPixels()).isZero();
  }

  @Test
  void listsSortTokensComeAndGoAndEveryViewIsAccessible() throws IOException {
    admin
        .post("/intents", "{'key': 'svc-10', 'source': '4', 'destination': '5', 'gbps': 40}")
        .expect(201);
    admin
        .post(
            "/intents",
            "{'key': 'svc-2', 'source': '4', 'destination': '5', 'gbps': 200, 'avoid': {'nodes': ['2', '11']}}")
        .expect(201);
    logInAsAdmin();
    browser.click("#tab-lightpaths", "");
    browser.see("#lightpath-list", "svc-10");
    assertThat(browser.texts("#lightpath-list td button")).containsExactly("svc-2", "svc-10");
    browser.click("#lightpath-list th button", "Rate");
    assertThat(browser.texts("#lightpath-list td button")).containsExactly("svc-10", "svc-2");

    admin.put("/links/4-5/state", "{'up': false}").expect(200);
    browser.click("#tab-activity", "");
    browser.see("#activity-list li", "Link 4-5 was taken down\n1 intent restored\nsvc-10 4 → ");
    browser.see("#activity-list li", "1 intent failed\nsvc-2 no-route");
    browser.click("#audit", "");
    browser.see("#audit-result", "agree");
    browser.click("#activity-list button", "svc-2");
    for (boolean isDark : List.of(true, false)) {
      browser.setDark(isDark);
      for (String tab :
          List.of("lightpaths", "links", "devices", "activity", "traffic", "provision")) {
        browser.click("#tab-" + tab, "");
        browser.see("#" + tab, "");
        assertThat(browser.barriers()).as("%s, dark: %s", tab, isDark).isEmpty();
      }
    }
    admin.put("/links/4-5/state", "{'up': true}").expect(200);

    browser.click("#menu-open", "");
    browser.click("#tokens-open", "");
    browser.type("[name=token-name]", "scraper" + Keys.ENTER);
    browser.see("#token-secret", "not shown again");
    assertThat(browser.barriers()).isEmpty();
    browser.click("#token-list button", "Revoke");
    browser.see("#token-list", "No tokens");
  }

  private static long chosenPixels() {
    return (Long)
        browser.driver.executeScript(
            """
            const canvas = document.getElementById("spectrum");
            const pixels = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data;
            return new Uint32Array(pixels.buffer).filter((pixel) => pixel === 0xff1e64f4).length;
            """);
  }

  @Test
  void itWorksByKeyboardAndSaysWhatIsWrong() {
    browser.logIn(controller.port(), "admin", "wrong");
    browser.see("#login-error", "password is wrong");
    logInAsAdmin();
    browser.driver.findElement(By.id("tab-provision")).sendKeys(Keys.TAB);
    browser.press(Keys.TAB, Keys.TAB, Keys.TAB, Keys.TAB, Keys.TAB, "nonsense", Keys.ENTER);
    browser.see("#problem", "\"nonsense\" is unknown");
    browser.press(Keys.chord(Keys.CONTROL, "a"), "pack", Keys.TAB, Keys.TAB, Keys.TAB, Keys.ENTER);
    browser.see("#lightpath-detail", "100 Gb/s from 1 to 14");
    browser.press(Keys.TAB, Keys.ENTER);
    browser.see("#lightpath-list", "No intents");
  }

  @Test
  void anUploadedNetworksNamesStayTextAndABlockedRequestSaysWhy() throws IOException {
    logInAsAdmin();
    String name = "<img src=x onerror=alert(1)>";
    Path file =
        Files.writeString(data.resolve("links.csv"), "from,to,km\n" + name + ",B,10\nC,D,10\n");
    browser.click("#menu-open", "");
    browser.click("#upload-open", "");
    browser.driver.findElement(By.name("file")).sendKeys(file.toString());
    browser.click("#upload-send", "");
    browser.see("#summary", "4 nodes");
    browser.see("#map .labels", "<img src=x");
    browser.click("#find", "");
    browser.see("#candidates", "Blocked: no-route");
    browser.choose("destination", "B");
    browser.click("#install", "");
    browser.see("#lightpath-detail", name + " → B");
    assertThat(browser.count("img[src=x]")).isZero();

    Path batch = data.resolve("batch.json");
    String body =
        "{\"intents\": [{\"key\": \"planned\", \"source\": \"C\", \"destination\": \"%s\", \"gbps\": 100}]}";
    browser.click("#menu-open", "");
    browser.click("#batch-open", "");
    browser
        .driver
        .findElement(By.cssSelector("#batch input"))
        .sendKeys(Files.writeString(batch, body.formatted("B")).toString());
    browser.click("#batch-send", "");
    browser.see("#batch-error", "intent \"planned\": no-route");
    browser
        .driver
        .findElement(By.cssSelector("#batch input"))
        .sendKeys(Files.writeString(data.resolve("other.json"), body.formatted("D")).toString());
    browser.click("#batch-send", "");
    browser.see("#news", "The batch is installed: 1 intent.");

    browser.click("#tab-provision", "");
    browser.choose("gbps", "bare spectrum");
    browser.type("[name=slot]", "40");
    browser.type("[name=via]", "B");
    browser.click("#install", "");
    browser.see("#lightpath-detail", "50 GHz of bare spectrum");
  }

  @Test
  @Order(Integer.MAX_VALUE) // The catalogue stays as it leaves it.
  void aGnpyNetworkShowsItsNoiseAndALightpathItsMargin() {
    logInAsAdmin();
    browser.click("#menu-open", "");
    browser.click("#upload-open", "");
    browser.click("#upload summary", "GNPy");
    browser
        .driver
        .findElement(By.name("file"))
        .sendKeys(Distribution.ROOT.resolve("examples/gnpy-line.json").toString());
    browser
        .driver
        .findElement(By.name("equipment"))
        .sendKeys(Distribution.ROOT.resolve("examples/gnpy-equipment.json").toString());
    browser.type("[name=transceiver]", "coherent");
    browser.click("#upload-send", "");
    browser.see("#summary", "3 nodes");
    browser.click("#map-noise", "");
    browser.see("#map-scale", "noise: GSNR 2");
    browser.click("#install", "");
    browser.see("#lightpath-detail", "margin ");
    browser.see("#lightpath-detail .gsnr svg", "Göteborg");
    assertThat(browser.driver.findElement(By.id("lightpath-detail")).getText())
        .contains("Malmö → Göteborg")
        .doesNotContain("roadm");
  }

  @Test
  void itFollowsAFlatOutEmulationAndCatchesUpAfterALostConnection() {
    logInAsAdmin();
    browser.click("#tab-traffic", "");
    browser.choose("speed", "flat out");
    browser.click("#start", "");
    browser.see("#emulation-figures", "400G");
    browser.see("#bbr-chart", "%");
    admin
        .get("/emulations")
        .json()
        .get("emulations")
        .forEach(each -> admin.delete("/emulations/" + each.get("id").asText()));
    browser.see("#start", "");
    browser.see("#summary", "0 lightpaths");

    controller.shell("bundle:stop", "mixgrid-controller").succeeded();
    browser.see("#live", "reconnecting");
    assertThat(controller.shell("intents").err()).contains("starting, stopping or standing by");
    browser.driver.executeScript("window.realFetch = fetch; window.fetch = () => Promise.reject()");
    controller.shell("bundle:start", "mixgrid-controller").succeeded();
    Await.until("it serves again", admin::isHealthy);
    admin.post("/intents", "{'source': '1', 'destination': '2', 'gbps': 100}").expect(201);
    browser.driver.executeScript("window.fetch = window.realFetch");
    browser.see("#summary", "1 lightpath");
    browser.see("#live", "live");
  }

  @Test
  void aViewerSeesNothingThatChangesAnythingButMayBrowseTheApi() {
    admin
        .post("/intents", "{'key': 'k', 'source': '1', 'destination': '2', 'gbps': 100}")
        .expect(201);
    browser.logIn(controller.port(), "vera", "looks");
    browser.see("#summary", "1 lightpath");
    browser.click("#find", "");
    browser.see(".candidates .chosen", "chosen");
    browser.click("#tab-links", "");
    browser.click("#link-list button", "1-2");
    browser.click("#link-detail button", "k");
    browser.see("#lightpath-detail", "1 → 2");
    assertThat(browser.driver.findElements(By.tagName("button")))
        .extracting(button -> button.getDomProperty("textContent").strip())
        .contains("Find paths")
        .doesNotContain(
            "Install",
            "Withdraw",
            "Take down",
            "Start emulation",
            "Stop",
            "Load a network…",
            "Tokens…",
            "Load");
    browser.click("#menu-open", "");
    browser.click("header a", "API");
    browser.see(".opblock-post", "/intents");
  }
}
