package org.limen.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.limen.cli.Cli;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebDriver;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** The desk in a real browser, by keyboard. */
class BrowserTest {

    private static final String MARKUP = "<img src=x onerror=alert(1)><b>M</b>";

    @TempDir
    Path folder;

    private Server server;
    private WebDriver browser;

    private static Optional<File> onPath(String... names) {
        return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .flatMap(path -> Arrays.stream(names).map(name -> new File(path, name)))
                .filter(File::canExecute)
                .findFirst();
    }

    @BeforeEach
    void open() {
        Optional<File> chromium = onPath("chromium", "chromium-browser");
        Optional<File> driver = onPath("chromedriver");
        if (chromium.isEmpty() || driver.isEmpty()) {
            System.out.println("The browser test is skipped: chromium and chromedriver are not both on the PATH.");
            Assumptions.abort("no browser");
        }
        ChromeOptions options = new ChromeOptions()
                .setBinary(chromium.get())
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--disable-dev-shm-usage",
                        "--window-size=1200,2400",
                        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        server = Client.start(folder, null);
        browser = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(driver.get())
                        .build(),
                options);
        browser.manage().timeouts().implicitlyWait(Duration.ofSeconds(60));
        browser.get(new Client(server.port()).url("/"));
    }

    @AfterEach
    void close() {
        if (browser != null) {
            browser.quit();
        }
        if (server != null) {
            server.close();
        }
    }

    private void press(String xpath) {
        browser.findElement(By.xpath(xpath)).sendKeys(Keys.ENTER);
    }

    /** Waits for the page with this heading, and returns its text. */
    private String page(String heading) {
        browser.findElement(By.xpath("//h1[starts-with(., '" + heading + "')]"));
        return browser.findElement(By.tagName("main")).getDomProperty("textContent");
    }

    @Test
    void anOfficerUploadsResultsIssuesACertificateAndFindsItAgain() throws IOException {
        Path upload = Cli.write(
                folder,
                "upload.csv",
                Files.readString(Path.of("fixtures/consignments.csv")) + MARKUP + ",Rice,a,oops,mg/kg,,1,\n");
        browser.findElement(By.id("file")).sendKeys(upload.toString());
        press("//button[@id='decide']");

        assertThat(page("Decisions on upload.csv"))
                .containsSubsequence(
                        "Problems",
                        "11",
                        "'oops'",
                        "block-exportSample EX-102",
                        "holdSample " + MARKUP,
                        "certifySample EX-101");
        assertThat(browser.getPageSource()).doesNotContain("<img", "<b>M</b>");
        assertThat(browser.findElement(By.xpath("//button[@value='sample:EX-102']"))
                        .getText())
                .isEqualTo("Issue notice");

        press("//button[@value='sample:EX-101']");
        assertThat(page("Certificate of conformity")).contains("Sample EX-101, Table grapes", "Cleared: certify");

        press("//a[.='Register']");
        page("Register");
        browser.findElement(By.name("sample")).sendKeys("EX-101", Keys.ENTER);
        browser.findElement(By.xpath("//input[@value='EX-101']"));
        assertThat(page("Register")).doesNotContain("EX-102");
        press("//a[.='certificate 2']");
        assertThat(page("Certificate of conformity")).contains("EX-101");
    }

    @Test
    void aNewcomerTriesTheExampleTypesAResultComparesMarketsAndReadsAPack() {
        press("//button[@name='example']");
        assertThat(page("Decisions on invented example")).contains("EX-105");

        press("//a[.='Decide']");
        page("Decide laboratory");
        Map.of("sample", "T", "analyte", "a", "result", "1,4", "limit", "1")
                .forEach((field, text) ->
                        browser.findElement(By.name("typed-" + field)).sendKeys(text));
        press("//details[@id='markets']/summary");
        Stream.of("codex-export", "japan-pesticides")
                .forEach(market -> browser.findElement(By.xpath("//input[@name='market'][@value='" + market + "']"))
                        .sendKeys(Keys.SPACE));
        press("//button[@id='compare']");
        assertThat(page("Markets for typed result")).containsSubsequence("block-export", "accept");

        press("//a[.='Policies']");
        page("Policies");
        press("//a[.='codex-export']");
        assertThat(page("codex-export")).contains("Decision map", "lower > limit");
    }
}
