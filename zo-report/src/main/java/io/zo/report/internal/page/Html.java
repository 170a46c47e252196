package io.zo.report.internal.page;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A piece of a page. Content is other pieces, collections of content, or text, which is always
 * escaped.
 */
public final class Html {
  /** What a table shows for a figure that there is none of. */
  public static final String NONE = "-";

  public static final Html NOTHING = new Html("");

  private final String markup;

  private Html(String markup) {
    this.markup = markup;
  }

  /** Returns an element, named as in a CSS selector: {@code p} or {@code p.note}. */
  public static Html tag(String selector, Object... content) {
    String[] parts = selector.split("\\.", 2);
    Html element = new Html("<" + parts[0] + ">" + all(content) + "</" + parts[0] + ">");
    return parts.length == 1 ? element : element.with("class", parts[1].replace('.', ' '));
  }

  public static Html all(Object... content) {
    return new Html(Arrays.stream(content).map(Html::markupOf).collect(Collectors.joining()));
  }

  public static Html link(String target, Object text) {
    return tag("a", text).with("href", target);
  }

  public static Html section(String id, String heading, Object... content) {
    return all("\n", tag("section", tag("h2", heading), all(content)).with("id", id));
  }

  /** Returns one entry of a {@code dl}. */
  public static Html fact(String name, Object... content) {
    return all(tag("dt", name), tag("dd", content));
  }

  /** Returns a table that scrolls sideways if it is too wide. */
  public static Html table(List<?> headings, List<Html> rows) {
    List<Html> cells = headings.stream().map(heading -> tag("th", heading)).toList();
    return tag("div.table", tag("table", tag("thead", tag("tr", cells)), tag("tbody", rows)));
  }

  /** Returns a row that its first cell heads. */
  public static Html row(Object heading, List<?> cells) {
    return all(
        tag("tr", tag("th", heading), cells.stream().map(cell -> tag("td", cell)).toList()), "\n");
  }

  /** Returns this element with one more attribute. */
  public Html with(String attribute, String value) {
    int end = markup.indexOf('>');
    return new Html(
        markup.substring(0, end)
            + " "
            + attribute
            + "=\""
            + escape(value)
            + "\""
            + markup.substring(end));
  }

  @Override
  public String toString() {
    return markup;
  }

  private static String markupOf(Object content) {
    if (content instanceof Html html) {
      return html.markup;
    }
    return content instanceof Collection<?> items
        ? all(items.toArray()).markup
        : escape(content.toString());
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
