package dev.lorax.transpiler.lower.size;

import dev.lorax.transpiler.ir.type.Type;

/** The limit on a type. Its signature is a constant of at most 65,535 bytes, and {@code javac} recurses over its depth. */
public final class TypeSize {
    public static final String MESSAGE =
            "a type has at most 1,000 parts and is at most 256 deep, and the type of this is larger";
    public static final String HINT = "give some of its parts a name, as a record";

    private static final int MOST_PARTS = 1_000;
    private static final int DEEPEST = 256;

    private TypeSize() {}

    public static boolean isTooLarge(Type type) {
        return roomAfter(type, MOST_PARTS, DEEPEST) < 0;
    }

    /** How many more parts there is room for; negative if the type has too many, or too many levels. */
    private static int roomAfter(Type type, int parts, int levels) {
        int room = levels < 0 ? -1 : parts - 1;
        for (Type part : type.parts()) {
            room = room < 0 ? room : roomAfter(part, room, levels - 1);
        }
        return room;
    }
}
