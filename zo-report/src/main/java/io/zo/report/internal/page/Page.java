package io.zo.report.internal.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.zo.text.internal.TextFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;

/** Writes report.html, with its styles and scripts inside it so that it works offline. */
public final class Page {
  private static final String UPLOT = "/META-INF/resources/webjars/uplot/1.6.30/";
  private static final String FRAME =
      """
      <!doctype html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="Content-Security-Policy"
        content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
      %s
      <style>
      %s
      %s</style>
      </head>
      <body>
      %s
      <noscript>The charts need JavaScript.</noscript>
      <script>
      /* uPlot 1.6.30

      %s*/
      %s</script>
      <script>
      %s
      %s
      %s</script>
      </body>
      </html>
      """;

  private Page() {}

  @SuppressWarnings("InlineFormatString") // The frame reads better apart from what fills it.
  public static void write(Path folder, String title, Html body) throws IOException {
    TextFiles.write(
        folder.resolve("report.html"),
        FRAME.formatted(
            Html.tag("title", title),
            resource(UPLOT + "dist/uPlot.min.css"),
            resource("report.css"),
            Html.all(Html.tag("h1", title), body),
            resource(UPLOT + "LICENSE"),
            resource(UPLOT + "dist/uPlot.iife.min.js"),
            resource("scale.js"),
            resource("chart.js"),
            resource("page.js")));
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = Page.class.getResourceAsStream(name)) {
      if (in == null) {
        throw new IOException(name + " is not on the class path");
      }
      return new String(in.readAllBytes(), UTF_8);
    }
  }
}
