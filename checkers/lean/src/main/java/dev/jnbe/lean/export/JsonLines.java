package dev.jnbe.lean.export;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.io.JsonEOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A stream of JSON objects, each on a line of its own. */
final class JsonLines {
    /** Stands for a fraction or {@code null}, which mean nothing in an export. */
    private static final Object OTHER = new Object();

    private final JsonParser parser;
    private int line;

    JsonLines(InputStream in) throws IOException {
        parser = JsonFactory.builder()
                .disable(StreamReadFeature.AUTO_CLOSE_SOURCE)
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxStringLength(Integer.MAX_VALUE)
                        .build())
                .build()
                .createParser(in);
    }

    /** That of the last object, or of the one that could not be read. */
    int line() {
        return Math.max(1, line);
    }

    /** Null at the end. */
    @Nullable
    Fields next() throws IOException {
        int previous = line;
        boolean begun = false;
        try {
            JsonToken first = parser.nextToken();
            if (first == null) {
                return null;
            }
            begun = true;
            line = parser.currentLocation().getLineNr();
            if (first != JsonToken.START_OBJECT) {
                line = parser.currentTokenLocation().getLineNr();
            }
            if (first != JsonToken.START_OBJECT || line == previous) {
                throw new Refusal("a line must hold one JSON object");
            }
            Fields fields = object();
            if (parser.currentLocation().getLineNr() != line) {
                throw new Refusal("the line ends in the middle of a JSON object");
            }
            return fields;
        } catch (JsonProcessingException malformed) {
            if (!begun) {
                line = parser.currentTokenLocation().getLineNr();
            }
            throw new Refusal(describe(malformed));
        }
    }

    private static String describe(JsonProcessingException malformed) {
        String cause = String.valueOf(malformed.getOriginalMessage());
        if (malformed instanceof JsonEOFException || cause.startsWith("Unexpected end-of-input")) {
            return "the export is cut off in the middle of this line";
        }
        // What follows is advice for programmers.
        return "this line is not JSON: " + cause.split(": | \\(for |, from |\n", 2)[0];
    }

    private Fields object() throws IOException {
        Fields fields = new Fields();
        for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
            fields.add(key, value(parser.nextToken()));
        }
        return fields;
    }

    private Object value(JsonToken token) throws IOException {
        return switch (token) {
            case VALUE_NUMBER_INT ->
                parser.getNumberType() == JsonParser.NumberType.BIG_INTEGER
                        ? parser.getBigIntegerValue()
                        : (Object) parser.getLongValue();
            case VALUE_STRING -> parser.getText();
            case START_OBJECT -> object();
            case START_ARRAY -> array();
            case VALUE_TRUE -> true;
            case VALUE_FALSE -> false;
            default -> OTHER;
        };
    }

    private List<Object> array() throws IOException {
        List<Object> elements = new ArrayList<>();
        for (JsonToken token = parser.nextToken(); token != JsonToken.END_ARRAY; token = parser.nextToken()) {
            elements.add(value(token));
        }
        return elements;
    }
}
