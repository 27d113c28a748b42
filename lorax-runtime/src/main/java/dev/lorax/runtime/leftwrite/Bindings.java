package dev.lorax.runtime.leftwrite;

import dev.lorax.runtime.LoraxException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Names and members. A variable that may be read before its {@code def} has run holds {@link #unbound()} until then.
 */
@SuppressWarnings("exports")
public final class Bindings {
    private static final Object UNBOUND = new Object();

    /** What a parent holds in place of a variable that lives in a Java local or field. */
    private record SharedVariable(Supplier<@Nullable Object> reader, Consumer<@Nullable Object> writer) {}

    private Bindings() {}

    /** {@return a member's name, to be kept in a constant} */
    public static Name name(String text) {
        return new Name(text);
    }

    /** {@return a new environment whose parent holds the built-ins} */
    public static Environment environment() {
        return new Environment(BuiltinTable.ALL);
    }

    /** {@return a new environment inside another} */
    public static Environment environment(Environment parent) {
        return new Environment(parent);
    }

    /** Lets the children of an environment read a Java variable through a dot. */
    public static void share(Environment parent, Name name, Supplier<@Nullable Object> reader) {
        share(parent, name, reader, value -> {
            throw new LoraxException("set: `" + name.text + "` can be set only by the file that defines it");
        });
    }

    /** Lets the children of an environment read and set a Java variable through a dot. */
    public static void share(
            Environment parent, Name name, Supplier<@Nullable Object> reader, Consumer<@Nullable Object> writer) {
        parent.add(name, new SharedVariable(reader, writer));
    }

    /** {@return the value of {@code holder.name}} */
    public static @Nullable Object get(@Nullable Object holder, Name name) {
        Environment object = object(holder, name);
        int slot = object.slotOf(name);
        return slot != Environment.ABSENT ? object.at(slot) : bound(find(object.parent, name), name.text);
    }

    /** {@return the value of {@code holder.name}, or {@link #unbound()} if that leads nowhere} */
    public static @Nullable Object find(@Nullable Object holder, Name name) {
        for (Environment at = holder instanceof Environment object ? object : null; at != null; at = at.parent) {
            Object value = own(at, name);
            if (isBound(value)) {
                return value;
            }
        }
        return UNBOUND;
    }

    /** {@return whether an environment itself binds a name} */
    public static boolean has(Environment object, Name name) {
        return object.slotOf(name) != Environment.ABSENT;
    }

    private static @Nullable Object own(Environment object, Name name) {
        int slot = object.slotOf(name);
        Object value = slot == Environment.ABSENT ? UNBOUND : object.at(slot);
        return value instanceof SharedVariable shared ? shared.reader.get() : value;
    }

    /** {@return the value, after {@code set holder.name value}} */
    public static @Nullable Object set(@Nullable Object holder, Name name, @Nullable Object value) {
        Environment object = object(holder, name);
        int slot = object.slotOf(name);
        if (slot == Environment.ABSENT) {
            return setInParent(object, name, value);
        }
        object.store(slot, value);
        return value;
    }

    @SuppressWarnings("ReferenceEquality") // a map's equals compares its contents
    private static @Nullable Object setInParent(Environment child, Name name, @Nullable Object value) {
        for (Environment at = child.parent; at != null; at = at.parent) {
            if (isBound(own(at, name))) {
                if (at == BuiltinTable.ALL) {
                    return cannotSet(name.text);
                } else if (at.at(at.slotOf(name)) instanceof SharedVariable shared) {
                    shared.writer.accept(value);
                } else {
                    at.store(at.slotOf(name), value);
                }
                return value;
            }
        }
        return undefined(name.text);
    }

    /** {@return the value, after {@code def holder.name value}} */
    public static @Nullable Object define(@Nullable Object holder, Name name, @Nullable Object value) {
        if (!object(holder, name).add(name, value)) {
            throw alreadyDefined(name.text);
        }
        return value;
    }

    /** {@return the value, after binding it in the holder itself, anew or in place of another} */
    public static @Nullable Object bind(@Nullable Object holder, Name name, @Nullable Object value) {
        return object(holder, name).add(name, value) ? value : set(holder, name, value);
    }

    private static Environment object(@Nullable Object holder, Name name) {
        if (holder instanceof Environment object) {
            return object;
        }
        throw Kind.mismatch("." + name.text, "an object", holder);
    }

    /** {@return what a variable holds before its {@code def}, which is no value of the language} */
    public static Object unbound() {
        return UNBOUND;
    }

    /** {@return whether this is a value, and not {@link #unbound()}} */
    public static boolean isBound(@Nullable Object variable) {
        return variable != UNBOUND;
    }

    /** {@return whether this is a value other than null, as {@code ?} asks} */
    public static boolean isPresent(@Nullable Object variable) {
        return variable != null && variable != UNBOUND;
    }

    /** {@return the value of a variable; a fault before its {@code def}} */
    public static @Nullable Object bound(@Nullable Object variable, String name) {
        return variable != UNBOUND ? variable : undefined(name);
    }

    /** {@return the value that a {@code def} gives to a variable; a fault if that has one already} */
    public static @Nullable Object once(@Nullable Object value, @Nullable Object variable, String name) {
        if (variable != UNBOUND) {
            throw alreadyDefined(name);
        }
        return value;
    }

    /** {@return never: it is the fault of reading a name that nothing binds} */
    @SuppressWarnings("DoNotCallSuggester") // the fault is the purpose
    public static Object undefined(String name) {
        throw new LoraxException("`" + name + "` is not defined");
    }

    /** {@return never: it is the fault of setting a name that the program has not bound} */
    public static Object cannotSet(String name) {
        if (BuiltinTable.ALL.containsKey(name)) {
            throw new LoraxException("`" + name + "` is a built-in, and cannot be set; a `def` can hide it");
        }
        return undefined(name);
    }

    private static LoraxException alreadyDefined(String name) {
        return new LoraxException("`" + name + "` is already defined here; `set` gives it another value");
    }

    /** {@return the built-in function of a name} */
    public static @Nullable Object builtIn(String name) {
        return BuiltinTable.ALL.get(name);
    }
}
