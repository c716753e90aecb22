package dev.jnbe.runtime.text;

/** A point in a source. Lines and columns count from 1, and are 0 where the source has no text. */
public record Place(Source source, int offset) {
    public static final Place NOWHERE = new Place(Source.NONE, 0);

    /** A file as a whole. */
    public static Place file(String name) {
        return new Place(new Source(name, ""), 0);
    }

    public int line() {
        return source.text().isEmpty() ? 0 : source.line(offset);
    }

    public int column() {
        return source.text().isEmpty() ? 0 : source.text().codePointCount(source.lineStart(offset), offset) + 1;
    }

    public String lineText() {
        int end = source.text().indexOf('\n', offset);
        return source.text()
                .substring(source.lineStart(offset), end < 0 ? source.text().length() : end);
    }

    @Override
    public String toString() {
        return line() == 0 ? source.name() : source.name() + ":" + line();
    }
}
