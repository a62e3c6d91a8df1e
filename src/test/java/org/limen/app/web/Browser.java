package org.limen.app.web;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.limen.input.files.Resources;
import org.limen.testing.Tools;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** Chromium on a desk, used by keyboard. */
final class Browser implements AutoCloseable {
    private static final Path PICTURES = Path.of("target/screenshots");
    private static final String RUN_AXE = """
        const done = arguments[0];
        axe.run().then(found => done(found.violations.map(v => v.id + ': ' + v.nodes.slice(0, 2).map(n => n.html))));
        """;
    private final ChromeDriver driver;
    private final Client desk;
    private final List<String> faults = new ArrayList<>();

    Browser(Client desk) {
        this.desk = desk;
        ChromeOptions options = new ChromeOptions()
                .setBinary(Tools.program("chromium", "chromium-browser"))
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--disable-dev-shm-usage",
                        "--hide-scrollbars",
                        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        this.driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(Tools.program("chromedriver"))
                        .build(),
                options);
        driver.manage().timeouts().implicitlyWait(Duration.ofSeconds(30));
    }

    Browser open(String path) {
        driver.get(desk.url(path));
        return this;
    }

    WebElement find(String selector) {
        return driver.findElement(By.cssSelector(selector));
    }

    Browser type(String selector, Object text) {
        find(selector).sendKeys(text.toString());
        return this;
    }

    Browser unfold(String details) {
        find(details + " > summary").sendKeys(Keys.ENTER);
        return this;
    }

    Browser choose(String list, String value) {
        find(list + " option[value='" + value + "']").click();
        return this;
    }

    /** Presses a button or a link, and waits for the next page. */
    Browser press(String selector) {
        driver.executeScript("document.documentElement.classList.add('left')");
        find(selector).sendKeys(Keys.ENTER);
        find("html:not(.left) main");
        return this;
    }

    String text() {
        return find("main").getDomProperty("textContent").replaceAll("\\s+", " ");
    }

    String source() {
        return driver.getPageSource();
    }

    String path() {
        return URI.create(driver.getCurrentUrl()).getPath();
    }

    /**
     * Checks the page at a phone's width and at a screen's with axe-core, and keeps a picture of each for people to
     * look at.
     */
    Browser inspect(String name) {
        driver.executeScript(Resources.text(Browser.class, "/axe.min.js"));
        for (int width : List.of(375, 1200)) {
            driver.executeCdpCommand(
                    "Emulation.setDeviceMetricsOverride",
                    Map.of("width", width, "height", 600, "deviceScaleFactor", 1, "mobile", false));
            ((List<?>) driver.executeAsyncScript(RUN_AXE))
                    .forEach(violation -> faults.add(name + " at " + width + ": " + violation));
            if ((Long) driver.executeScript("return document.documentElement.scrollWidth") > width) {
                faults.add(name + " is wider than " + width);
            }
            Object picture = driver.executeCdpCommand("Page.captureScreenshot", Map.of("captureBeyondViewport", true))
                    .get("data");
            try {
                Files.write(
                        Files.createDirectories(PICTURES).resolve(name + "-" + width + ".png"),
                        Base64.getDecoder().decode(picture.toString()));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return this;
    }

    /** Returns what all inspections found. */
    List<String> faults() {
        return faults;
    }

    @Override
    public void close() {
        driver.quit();
    }
}
