package dev.lorax.runtime.leftwrite;

/** The name of a member. It remembers the slot in which it was last found, which is where the next object has it too. */
public final class Name {
    /** Interned, so that names are compared by identity. */
    final String text;

    /** Only a guess, which is checked at each use. So threads may race for it. */
    int slot;

    /** The names of the last object that started with this one, for the next such object to share. */
    volatile String[] layout;

    Name(String text) {
        this.text = text.intern();
        this.layout = new String[] {this.text};
    }
}
