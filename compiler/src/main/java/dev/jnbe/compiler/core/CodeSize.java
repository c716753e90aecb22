package dev.jnbe.compiler.core;

/** An estimate from above of the bytes that the emitter writes. */
public final class CodeSize {
    /** HotSpot compiles no method of over 8,000 bytes. */
    public static final int MAX_METHOD = 8000;

    /** What a method may spend on clearing its dead variables. */
    public static final int CLEARING = 1200;

    /** What is left for its body, after that and its entry and exit. */
    public static final int MAX_BODY = MAX_METHOD - CLEARING - 300;

    private CodeSize() {}

    /** The whole node, or any number above the limit. */
    public static int of(Node node, int limit) {
        int size = own(node);
        for (Node child : node.children()) {
            if (size > limit) {
                break;
            }
            size += of(child, limit - size);
        }
        return size;
    }

    private static int own(Node.Switch match) {
        int size = 96;
        long lastTag = 0;
        int strings = 0;
        for (Node.Arm arm : match.arms()) {
            // Up to six arms may have shortcuts too.
            size += (match.arms().size() <= 6 ? 40 : 28) + 8 * arm.fields().size();
            strings += arm.key().scalar().isString() ? 1 : 0;
            lastTag = arm.key().kind() == Key.Kind.CONSTRUCTOR
                    ? Math.max(lastTag, arm.key().tag())
                    : Integer.MAX_VALUE;
        }
        // A sparse table has a bounded size, and integers have a second one, and strings a third.
        int entries = (int) Math.min(lastTag + 1, 3L * match.arms().size() + 8);
        return size + (strings == 0 ? 0 : 56 + 12 * strings) + 4 * entries + (lastTag == Integer.MAX_VALUE ? 40 : 0);
    }

    /** The node without its children. */
    public static int own(Node node) {
        if (node instanceof Node.Switch match) {
            return own(match);
        } else if (node instanceof Node.Jump) {
            return 4 + 4 * node.children().size();
        } else if (node instanceof Node.Call) {
            // A tail call may store its arguments, or bounce.
            return 24 + 2 * node.children().size();
        } else if (node instanceof Node.Construct) {
            // It may leave a field open.
            return node.children().isEmpty() ? 3 : 32;
        } else if (node instanceof Node.Prim prim) {
            return prim.primitive() == Primitive.OPERATE || prim.primitive() == Primitive.OPERATE_LAZILY
                    ? 32
                    : prim.primitive() == Primitive.REPEAT ? 16 : 6;
        }
        return node instanceof Node.If ? 28 : node instanceof Node.Apply ? 12 : node instanceof Node.Join ? 6 : 4;
    }
}
