package dev.lorax.transpiler.front.lorax.check.scope;

import dev.lorax.transpiler.ir.type.ClassName;

/** What a name can mean, other than a value, when a dot follows it or it stands for a type. */
public sealed interface Owner {
    /** What has been reported as wrong. */
    Owner BROKEN = new Broken();

    record File(FileScope scope) implements Owner {}

    record Java(ClassName name) implements Owner {}

    /** A record, or a case of an enum. */
    record OfRecord(DeclaredRecord declared) implements Owner {}

    record OfEnum(DeclaredEnum declared) implements Owner {}

    /** A name that means nothing else, and so can only be the start of a qualified one. */
    record Prefix(String text) implements Owner {}

    record Broken() implements Owner {}
}
