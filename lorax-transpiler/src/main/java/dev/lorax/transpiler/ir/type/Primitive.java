package dev.lorax.transpiler.ir.type;

import org.jspecify.annotations.Nullable;

/** The types whose values are not boxed, in variables or in trees. */
public enum Primitive implements Type {
    INT("int", "Integer", "Int"),
    LONG("long", "Long", "Long"),
    FLOAT("float", "Float", "Float"),
    DOUBLE("double", "Double", "Double"),
    BOOL("bool", "Boolean", "Bool"),
    CHAR("char", "Character", "Char");

    private final String text;
    private final String box;
    private final String title;

    Primitive(String text, String box, String title) {
        this.text = text;
        this.box = box;
        this.title = title;
    }

    public static @Nullable Primitive named(String name) {
        for (Primitive primitive : values()) {
            if (primitive.text.equals(name)) {
                return primitive;
            }
        }
        return null;
    }

    /** The primitive that a type is the box of, or null. */
    public static @Nullable Primitive inBox(Type type) {
        if (type instanceof JavaClass javaClass
                && javaClass.name().packageName().equals("java.lang")) {
            for (Primitive primitive : values()) {
                if (primitive.box.equals(javaClass.name().nestedName())) {
                    return primitive;
                }
            }
        }
        return null;
    }

    public JavaClass box() {
        return JavaClass.of(ClassName.lang(box));
    }

    /** The word for this type in the runtime's names, as in {@code IntTree} and {@code mapToInt}. */
    public String title() {
        return title;
    }

    public boolean isNumber() {
        return this != BOOL && this != CHAR;
    }

    public boolean isInteger() {
        return this == INT || this == LONG;
    }

    /** Whether a value of this type becomes one of the other unasked. */
    public boolean widensTo(Type other) {
        return (this == INT && other == LONG) || (this == FLOAT && other == DOUBLE);
    }

    /** A small number as a value of this type; for {@code bool}, whether it is not zero. */
    public Object valueOf(int number) {
        return switch (this) {
            case INT -> Integer.valueOf(number);
            case LONG -> Long.valueOf(number);
            case FLOAT -> Float.valueOf((float) number);
            case DOUBLE -> Double.valueOf(number);
            case BOOL -> Boolean.valueOf(number != 0);
            case CHAR -> Character.valueOf((char) number);
        };
    }

    @Override
    public String toString() {
        return text;
    }
}
