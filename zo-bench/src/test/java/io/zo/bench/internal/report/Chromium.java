package io.zo.bench.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.zo.report.internal.page.Html;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Loads a page in a headless browser, with probe.js added to open its folds and count its charts.
 */
final class Chromium {
  private static final Pattern COUNTS = Pattern.compile("data-probed=\"(\\d+) (\\d+)\"");

  /** What became of a page. */
  record Visit(int charts, int drawn, List<String> console) {}

  private Chromium() {}

  static Optional<Path> onPath() {
    return Pattern.compile(File.pathSeparator)
        .splitAsStream(System.getenv().getOrDefault("PATH", ""))
        .map(folder -> Path.of(folder, "chromium"))
        .filter(Files::isExecutable)
        .findFirst();
  }

  static Visit visit(String page, Path scratch) throws IOException, InterruptedException {
    return load(probed(page), scratch);
  }

  /** Uses a frame, as Chromium's window cannot be so narrow. */
  static Visit visitOnPhone(String page, Path scratch) throws IOException, InterruptedException {
    Html frame =
        Html.tag("iframe").with("width", "360").with("height", "740").with("srcdoc", probed(page));
    return load("<!doctype html><meta charset=utf-8>" + frame, scratch);
  }

  private static String probed(String page) throws IOException {
    return page + "<script>" + probe() + "</script>";
  }

  private static Visit load(String page, Path scratch) throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory(scratch, "visit");
    Path file = Files.writeString(folder.resolve("page.html"), page);
    Path dom = folder.resolve("dom");
    Path log = folder.resolve("log");
    Process browser =
        new ProcessBuilder(command(file, folder.resolve("profile")))
            .redirectOutput(dom.toFile())
            .redirectError(log.toFile())
            .start();
    try {
      assertThat(browser.waitFor(2, TimeUnit.MINUTES)).as("Chromium ended in time").isTrue();
    } finally {
      browser.descendants().forEach(ProcessHandle::destroyForcibly);
      browser.destroyForcibly();
    }
    String logged = new String(Files.readAllBytes(log), UTF_8);
    Matcher counts = COUNTS.matcher(Files.readString(dom));
    assertThat(counts.find()).as("the probe ran; Chromium said: %s", logged).isTrue();
    return new Visit(
        Integer.parseInt(counts.group(1)),
        Integer.parseInt(counts.group(2)),
        logged.lines().filter(line -> line.contains(":CONSOLE")).toList());
  }

  private static List<String> command(Path page, Path profile) {
    List<String> command =
        new ArrayList<>(
            List.of(
                onPath()
                    .orElseThrow(() -> new AssertionError("chromium is not on the PATH"))
                    .toString(),
                "--headless",
                "--disable-gpu",
                "--hide-scrollbars",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + profile,
                "--enable-logging=stderr",
                "--virtual-time-budget=10000",
                "--dump-dom"));
    // Chromium's sandbox refuses to start as root.
    if (System.getProperty("user.name").equals("root")) {
      command.add("--no-sandbox");
    }
    command.add(page.toUri().toString());
    return command;
  }

  private static String probe() throws IOException {
    try (InputStream in = Chromium.class.getResourceAsStream("probe.js")) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }
}
