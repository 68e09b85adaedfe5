package org.seriation.io.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import org.seriation.io.picture.Chart;
import org.seriation.io.text.Markup;

/** An HTML document under construction. Its content security policy allows its own script and no requests. */
final class Page {
    private final String title;
    private final StringBuilder body = new StringBuilder();

    Page(String title, String summary) {
        this.title = title;
        add("<header><p class=\"brand\">seriate</p><h1>{}</h1><p>{}</p></header>\n", title, summary);
    }

    /** Adds trusted markup, in which each {@code {}} stands for the next value, escaped. */
    Page add(String markup, Object... values) {
        int from = 0;
        for (Object value : values) {
            int slot = markup.indexOf("{}", from);
            body.append(markup, from, slot).append(Markup.escape(value.toString()));
            from = slot + 2;
        }
        body.append(markup, from, markup.length());
        return this;
    }

    void section(String id, String heading, Runnable content) {
        add("<section id=\"{}\"><h2>{}</h2>\n", id, heading);
        content.run();
        add("</section>\n");
    }

    void note(String text) {
        add("<p class=\"note\">{}</p>\n", text);
    }

    /** Adds a figure with its meaning, inside a list of the class {@code scores}. */
    void card(String name, String value, String meaning) {
        add("<div><dt>{}</dt><dd class=\"value\">{}</dd><dd>{}</dd></div>\n", name, value, meaning);
    }

    /** Adds a table that scrolls if it is long. */
    void table(List<String> headings, Runnable rows) {
        add("<div class=\"scroll\" tabindex=\"0\"><table><thead><tr>");
        headings.forEach(heading -> add("<th>{}</th>", heading));
        add("</tr></thead><tbody>\n");
        rows.run();
        add("</tbody></table></div>\n");
    }

    /** Adds a section that is one chart, under the notes on how to read it. */
    void chart(String id, String heading, Chart chart) {
        section(id, heading, () -> {
            note(String.join(" ", chart.notes()));
            add("<figure>").add(chart.toSvg(heading)).add("</figure>\n");
        });
    }

    void warnings(List<String> warnings) {
        if (!warnings.isEmpty()) {
            section("warnings", "Warnings", () -> {
                add("<ul>");
                warnings.forEach(warning -> add("<li>{}</li>", warning));
                add("</ul>");
            });
        }
    }

    void command(String command) {
        if (!command.isEmpty()) {
            section("command", "To reproduce this", () -> add("<pre><code>{}</code></pre>", command));
        }
    }

    /** Returns the document, with these of the package's resources inside it. A licence goes in as a comment. */
    String finish(List<String> styles, List<String> scripts) {
        String script = resources(scripts);
        return "<!DOCTYPE html>\n<html lang=\"en-GB\"><head><meta charset=\"utf-8\">\n"
                + "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; img-src data:;"
                + " style-src 'unsafe-inline'; script-src 'sha256-" + digest(script) + "'\">\n"
                + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
                + "<link rel=\"icon\" href=\"data:,\"><title>" + Markup.escape(title) + " - seriate</title>\n"
                + "<style>" + resources(styles) + "</style></head>\n<body><main>\n" + body
                + "</main><div id=\"tip\" role=\"tooltip\" hidden></div>\n<script>" + script
                + "</script></body></html>\n";
    }

    private static String resources(List<String> names) {
        StringBuilder text = new StringBuilder();
        for (String name : names) {
            try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream(name), name)) {
                String content = new String(in.readAllBytes(), UTF_8);
                text.append(name.equals("LICENSE") ? "/*\n" + content + "*/" : content)
                        .append('\n');
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        // A browser drops carriage returns before it checks the script's digest.
        return text.toString().replace("\r", "");
    }

    private static String digest(String script) {
        try {
            return Base64.getEncoder()
                    .encodeToString(MessageDigest.getInstance("SHA-256").digest(script.getBytes(UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
