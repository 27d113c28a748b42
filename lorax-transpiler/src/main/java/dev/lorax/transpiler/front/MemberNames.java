package dev.lorax.transpiler.front;

import dev.lorax.transpiler.ir.type.ClassName;
import dev.lorax.transpiler.source.JavaNames;
import dev.lorax.transpiler.source.Name;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;

/**
 * The Java names of a file's members. Public members choose first, so that the names follow from the declarations that
 * a compiled library carries, and do not change with its private ones.
 */
public final class MemberNames {
    private static final Set<String> OBJECT_METHODS =
            Set.of("clone", "finalize", "getClass", "hashCode", "notify", "notifyAll", "toString", "wait");
    private static final Set<String> RECORD_METHODS = Set.of("loraxFields", "loraxName", "loraxCopy", "loraxNode");

    private record Wish(Name name, boolean isPrivate, Predicate<String> isForbidden) {}

    private final Map<Name, String> chosen = new HashMap<>();

    private final List<Wish> methods = new ArrayList<>();
    private final List<Wish> fields = new ArrayList<>();
    private final List<Wish> classes = new ArrayList<>();
    /** These are granted after the enums, whose names they may not have. */
    private final List<List<Wish>> cases = new ArrayList<>();

    private final Predicate<String> hidesClass;

    /** All the members are to be told before any name is asked for. */
    public MemberNames(ClassName owner) {
        this.hidesClass = name -> JavaNames.hidesClass(name, owner.nestedName());
    }

    public void addFunction(Name name, int parameters, boolean isPrivate) {
        methods.add(new Wish(name, isPrivate, candidate -> isObjectMethod(candidate, parameters)));
    }

    public void addVariable(Name name, boolean isPrivate) {
        fields.add(new Wish(name, isPrivate, hidesClass));
    }

    public void addRecord(Name name, List<Name> fieldNames) {
        classes.add(new Wish(name, false, hidesClass.or(JavaNames::isNoTypeName).or(JavaNames.ORIGIN::equals)));
        addFields(fieldNames, RECORD_METHODS::contains);
    }

    public void addEnum(Name name, Map<Name, List<Name>> fieldsByCase) {
        addRecord(name, List.of());
        Predicate<String> isMethod = Set.of("loraxOrdinal", "equals")::contains;
        Predicate<String> isForbidden = hidesClass
                .or(JavaNames::isNoTypeName)
                .or(OBJECT_METHODS::contains)
                .or(RECORD_METHODS::contains)
                .or(isMethod)
                .or(candidate -> candidate.equals(chosen.get(name)));
        cases.add(fieldsByCase.keySet().stream()
                .map(each -> new Wish(each, false, isForbidden))
                .toList());
        fieldsByCase.values().forEach(fieldNames -> addFields(fieldNames, isMethod.or(RECORD_METHODS::contains)));
    }

    private void addFields(List<Name> fieldNames, Predicate<String> isMethod) {
        Predicate<String> isForbidden = hidesClass.or(OBJECT_METHODS::contains).or(isMethod);
        grant(fieldNames.stream()
                .map(field -> new Wish(field, false, isForbidden))
                .toList());
    }

    /** Whether Java refuses a static method of this name, or a plain call of it. */
    public static boolean isObjectMethod(String name, int parameters) {
        return switch (name) {
            case "yield" -> true;
            case "equals" -> parameters == 1;
            case "wait" -> parameters <= 2;
            default -> parameters == 0 && OBJECT_METHODS.contains(name);
        };
    }

    private void grant(List<Wish> wishes) {
        Set<String> taken = new HashSet<>();
        for (boolean isPrivate : List.of(false, true)) {
            // Names that can stay as they are come before those that must change.
            for (boolean mayChange : List.of(false, true)) {
                for (Wish wish : wishes) {
                    if (wish.isPrivate == isPrivate && !chosen.containsKey(wish.name)) {
                        String free = JavaNames.free(wish.name.text(), wish.isForbidden.or(taken::contains));
                        if (mayChange || free.equals(wish.name.text())) {
                            taken.add(free);
                            chosen.put(wish.name, free);
                        }
                    }
                }
            }
        }
    }

    /** The Java name of a function, a variable, a record or a record's field, given the name in its declaration. */
    public String of(Name declared) {
        if (!chosen.containsKey(declared)) {
            List.of(methods, fields, classes).forEach(this::grant);
            cases.forEach(this::grant);
        }
        return Objects.requireNonNull(chosen.get(declared));
    }
}
