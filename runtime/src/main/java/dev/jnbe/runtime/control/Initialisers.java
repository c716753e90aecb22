package dev.jnbe.runtime.control;

/** A class whose initialiser throws is broken for good. So a poll looks at the stack, and never throws inside one. */
final class Initialisers {
    private Initialisers() {}

    /** Whether the current run has started one. Its caller may be an initialiser too, and gets the limit as usual. */
    static boolean isAnyRunning() {
        for (StackTraceElement frame : new Throwable().getStackTrace()) {
            if (frame.getMethodName().equals("<clinit>")) {
                return true;
            } else if (frame.getMethodName().equals("perform")
                    && frame.getClassName().startsWith("dev.jnbe.")) {
                break;
            }
        }
        return false;
    }
}
