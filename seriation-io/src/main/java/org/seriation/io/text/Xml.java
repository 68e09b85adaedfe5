package org.seriation.io.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.InputStream;
import java.io.InputStreamReader;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.codehaus.stax2.XMLInputFactory2;
import org.jspecify.annotations.Nullable;
import org.seriation.io.InputException;

/** Goes through the elements of XML by their local names. It reads no DTD, so it expands and fetches no entity. */
public final class Xml {
    private final XMLStreamReader reader;
    private final Notes notes;
    private final String part;

    /**
     * Starts on some XML, which messages call {@code part}.
     *
     * @param utf8 whether it is UTF-8 whatever it declares
     */
    public Xml(InputStream in, boolean utf8, String part, Notes notes) throws InputException {
        this.notes = notes;
        this.part = part;
        XMLInputFactory factory = new InputFactoryImpl();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // Aalto would otherwise put off parsing a text until it is asked for, and then throw what cannot be declared.
        factory.setProperty(XMLInputFactory2.P_LAZY_PARSING, false);
        try {
            reader = utf8
                    ? factory.createXMLStreamReader(new InputStreamReader(in, UTF_8))
                    : factory.createXMLStreamReader(in);
        } catch (XMLStreamException failure) {
            throw damaged(failure);
        }
    }

    /** Moves to the next start or end of an element, and returns false at the end of the text. */
    public boolean next() throws InputException {
        return next(null);
    }

    /** As {@link #next()}, adding the text that it passes to a builder. */
    public boolean next(@Nullable StringBuilder text) throws InputException {
        try {
            while (reader.hasNext()) {
                int event = reader.next();
                if (event == XMLStreamConstants.START_ELEMENT || event == XMLStreamConstants.END_ELEMENT) {
                    return true;
                }
                if (event == XMLStreamConstants.ENTITY_REFERENCE) {
                    throw notes.error(part + " uses an entity of its own, and those are not read");
                }
                if (text != null && (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA)) {
                    text.append(reader.getTextCharacters(), reader.getTextStart(), reader.getTextLength());
                    notes.requireAtMost(text.length(), Limits.LINE_BYTES, "letters in one text");
                }
            }
            return false;
        } catch (XMLStreamException failure) {
            throw damaged(failure);
        }
    }

    /** Moves on, and returns false at the end of an element of this name. */
    public boolean nextWithin(String name) throws InputException {
        return next() && !ends(name);
    }

    public String name() {
        return reader.getLocalName();
    }

    public boolean isStart() {
        return reader.isStartElement();
    }

    public boolean starts(String name) {
        return isStart() && name().equals(name);
    }

    public boolean ends(String name) {
        return reader.isEndElement() && name().equals(name);
    }

    /** Returns the first attribute of this local name, or null. */
    public @Nullable String attribute(String name) {
        for (int k = 0; k < reader.getAttributeCount(); k++) {
            if (reader.getAttributeLocalName(k).equals(name)) {
                return reader.getAttributeValue(k);
            }
        }
        return null;
    }

    public String attribute(String name, String otherwise) {
        String value = attribute(name);
        return value == null ? otherwise : value;
    }

    /** Says whether an attribute is there and true. */
    public boolean flag(String name) {
        String value = attribute(name, "");
        return value.equals("1") || value.equals("true");
    }

    /** Returns all the text in the element that has just started, and moves to its end. */
    public String text() throws InputException {
        StringBuilder text = new StringBuilder();
        for (int depth = 1; depth > 0 && next(text); ) {
            depth += isStart() ? 1 : -1;
        }
        return text.toString();
    }

    public int line() {
        return reader.getLocation().getLineNumber();
    }

    private InputException damaged(XMLStreamException failure) {
        if (failure.getCause() instanceof InputException explained) {
            return explained;
        }
        String cause = String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
        String place = failure.getLocation() == null
                ? ""
                : " at line " + failure.getLocation().getLineNumber();
        return notes.error(part + " is truncated or damaged" + place + ": " + Notes.quote(cause));
    }
}
