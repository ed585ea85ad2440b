package org.prolifera.input.workbook;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.prolifera.input.InputException;

/** Walks forward through XML in little memory. Namespaces are ignored, since Strict Open XML differs only in them. */
public final class Xml {
    private static final int MOST_BYTES_IN_A_CELL = 1 << 20;

    /** No name, label or number is longer, so the rest of a text is not kept. */
    private static final int MOST_LETTERS = 1000;

    private final Supplier<InputException> damaged;
    private final XMLStreamReader reader;
    private int depth;
    private long bytesRead;
    private long bytesAtLastTag;

    /** The size is what the archive declares. Its limit was checked on that, so the part is held to it. */
    public Xml(Path file, InputStream part, long size, Supplier<InputException> damaged) {
        this.damaged = damaged;
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty("jdk.xml.maxElementDepth", 100);
        // From Java 24 on, each &lt; counts against these. Without a DTD no entity can grow, and the part's size is
        // limited.
        Stream.of("maxGeneralEntitySizeLimit", "totalEntitySizeLimit", "entityExpansionLimit", "entityReplacementLimit")
                .forEach(limit -> factory.setProperty("jdk.xml." + limit, 0));
        try {
            reader = factory.createXMLStreamReader(new FilterInputStream(part) {
                @Override
                public int read(byte[] buffer, int from, int length) throws IOException {
                    int count = super.read(buffer, from, length);
                    bytesRead += Math.max(0, count);
                    if (bytesRead - bytesAtLastTag > MOST_BYTES_IN_A_CELL) {
                        throw new InputException(file, "has a cell longer than the limit of 1 MB");
                    }
                    if (bytesRead > size) {
                        throw damaged.get();
                    }
                    return count;
                }
            });
        } catch (XMLStreamException e) {
            throw damaged.get();
        }
        toNextChildOf(0);
    }

    /** Goes to each child of the present element in turn, and gives its name. It is for one loop, since asking for more moves on. */
    public Iterable<String> children() {
        int parent = depth;
        return () -> new Iterator<>() {
            @Override
            public boolean hasNext() {
                return toNextChildOf(parent);
            }

            @Override
            public String next() {
                return reader.getLocalName();
            }
        };
    }

    /** Empty if the present element has none of that name. */
    public String attribute(String name) {
        return Objects.requireNonNullElse(reader.getAttributeValue(null, name), "");
    }

    public int line() {
        return reader.getLocation().getLineNumber();
    }

    boolean isSet(String attribute) {
        return attribute(attribute).equals("1") || attribute(attribute).equals("true");
    }

    /** The text of the present element. */
    String text() {
        StringBuilder text = new StringBuilder();
        for (int own = depth; depth >= own; ) {
            if (next() == XMLStreamConstants.CHARACTERS && text.length() < MOST_LETTERS) {
                text.append(reader.getText());
            }
        }
        return text.substring(0, Math.min(text.length(), MOST_LETTERS));
    }

    /** The same for a string, which may come in runs of several fonts. A guide to its pronunciation is left out. */
    String richText() {
        StringBuilder text = new StringBuilder();
        for (String child : children()) {
            if (text.length() < MOST_LETTERS) {
                text.append(child.equals("t") ? text() : child.equals("r") ? richText() : "");
            }
        }
        return text.toString();
    }

    private boolean toNextChildOf(int parent) {
        while (depth >= parent) {
            if (next() == XMLStreamConstants.START_ELEMENT && depth == parent + 1) {
                return true;
            }
        }
        return false;
    }

    private int next() {
        try {
            int event = reader.next();
            if (reader.hasName()) {
                depth += reader.isStartElement() ? 1 : -1;
                bytesAtLastTag = bytesRead;
            }
            return event;
        } catch (XMLStreamException e) {
            throw damaged.get();
        }
    }
}
