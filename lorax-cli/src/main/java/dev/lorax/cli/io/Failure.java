package dev.lorax.cli.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Ends a command, with an exit status and a message for the user. */
public final class Failure extends RuntimeException {
    static final int BAD_INPUT = 1;
    public static final int USAGE = 2;
    static final int FAULT = 70;
    /** What a shell reports for a command that SIGPIPE ends. */
    static final int CLOSED_PIPE = 141;

    private static final long serialVersionUID = 1L;

    private final int status;

    private Failure(int status, @Nullable String message) {
        super(message, null, false, false);
        this.status = status;
    }

    /** The errors have been printed, so there is no more to say. */
    public static Failure compileErrors() {
        return new Failure(BAD_INPUT, null);
    }

    /** A file of data is malformed, or cannot be given in the form that was asked for. */
    public static Failure badInput(String message) {
        return new Failure(BAD_INPUT, message);
    }

    public static Failure closedPipe() {
        return new Failure(CLOSED_PIPE, null);
    }

    public static Failure usage(String message) {
        return new Failure(USAGE, message);
    }

    /** Words a failure to read or write a file, as in {@code cannot read a.lrx: no such file}. */
    public static Failure cannot(String verb, Path path, IOException cause) {
        return usage("cannot " + verb + " " + path + ": " + reason(cause));
    }

    public static Failure bug(String detail) {
        return new Failure(FAULT, "internal error; please report it with the source that caused it: " + detail);
    }

    public static Failure from(Throwable problem) {
        for (Throwable cause = problem; cause != null; cause = cause.getCause()) {
            if (cause instanceof Failure failure) {
                return failure;
            }
            if (cause instanceof OutOfMemoryError) {
                return new Failure(FAULT, "out of memory; allow more, as in LORAX_OPTS=-Xmx4g");
            }
        }
        return bug(problem.toString());
    }

    private static String reason(IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return "no such file";
        }
        if (cause instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (cause instanceof FileAlreadyExistsException inTheWay) {
            return inTheWay.getFile() + " is not a folder";
        }
        return String.valueOf(cause instanceof FileSystemException named ? named.getReason() : cause.getMessage());
    }

    public int status() {
        return status;
    }
}
