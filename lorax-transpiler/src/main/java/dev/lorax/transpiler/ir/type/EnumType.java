package dev.lorax.transpiler.ir.type;

import java.util.List;
import java.util.function.Supplier;

/** An enum, compared by identity. Each case is described as a record is, though only one with a class of its own is a type. */
public final class EnumType implements Type {
    private final String name;
    private final ClassName className;
    private final boolean isPlain;
    private final Supplier<List<RecordType>> cases;

    public EnumType(String name, ClassName className, boolean isPlain, Supplier<List<RecordType>> cases) {
        this.name = name;
        this.className = className;
        this.isPlain = isPlain;
        this.cases = cases;
    }

    public ClassName className() {
        return className;
    }

    /** Whether no case has fields. Such an enum is one in Java too; any other is a sealed interface of records. */
    public boolean isPlain() {
        return isPlain;
    }

    public List<RecordType> cases() {
        return cases.get();
    }

    public boolean hasRenamedCase() {
        return cases().stream().anyMatch(RecordType::isRenamed);
    }

    @Override
    public String toString() {
        return name;
    }
}
