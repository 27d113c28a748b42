package dev.lorax.formats;

/**
 * The value of a node of a real folder's tree, from {@link Listing#scan(String)}.
 *
 * @param name the last part of the path; at the top, the path as it was given
 * @param isFolder whether it is a folder, which a link to one is not
 * @param size a file's length in bytes, and 0 for anything else, so that a subtree's sizes add up to its total
 * @param problem why it could not be read, or {@code ""}
 */
public record FileEntry(String name, boolean isFolder, long size, String problem) {
    /** Gives the name, with any problem after it in square brackets. */
    @Override
    public String toString() {
        return problem.isEmpty() ? name : name + " [" + problem + "]";
    }
}
