package dev.lorax.transpiler.front.lorax.check.scope;

import static dev.lorax.transpiler.front.Reporter.quote;

import dev.lorax.transpiler.diagnostic.Diagnostic;
import dev.lorax.transpiler.front.CheckCode;
import dev.lorax.transpiler.front.lorax.check.type.Typing;
import dev.lorax.transpiler.ir.type.ClassName;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.jvm.MemberInfo;
import dev.lorax.transpiler.jvm.Trait;
import dev.lorax.transpiler.source.Name;
import dev.lorax.transpiler.source.Span;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Notices a library that a tool has moved, which renames the classes in its signatures but not in its declarations. */
final class Relocations {
    private final Site site;
    private final Typing typing;
    private final FileScope library;
    private final Set<ClassName> seen = new HashSet<>();

    Relocations(Site site, FileScope library) {
        this.site = site;
        this.typing = site.typing;
        this.library = library;
    }

    /** Reports the use of a member whose compiled signature has a class that its declaration does not. */
    void check(Name declared, Name use) {
        String javaName = library.javaName(declared);
        Stream<ClassName> inRecord = moved(Type.JavaClass.of(library.className().nested(javaName)));
        Stream.concat(
                        inRecord,
                        movedIn(library.className(), member -> member.name().equals(javaName)))
                .findFirst()
                .ifPresent(moved -> site.report.add(error(use.span(), moved)));
    }

    private Stream<ClassName> movedIn(ClassName owner, Predicate<MemberInfo> isWanted) {
        return typing.classes.declaredMembers(owner).stream()
                .filter(isWanted)
                .filter(member -> !owner.equals(library.className()) || !member.is(Trait.PRIVATE))
                .map(MemberInfo::signature)
                .flatMap(signature -> moved(signature.asFunction()));
    }

    private Stream<ClassName> moved(Type type) {
        Stream<ClassName> inParts = type.parts().stream().flatMap(this::moved);
        if (!(type instanceof Type.JavaClass named) || !seen.add(named.name())) {
            return inParts;
        }
        ClassName name = named.name();
        if (name.outermost().equals(library.className())) {
            return Stream.concat(inParts, movedIn(name, member -> member.is(Trait.FIELD)));
        }
        return isAsDeclared(name) ? inParts : Stream.concat(inParts, Stream.of(name));
    }

    /** The JDK and the runtime stand behind Lorax's own types, which name neither. */
    private boolean isAsDeclared(ClassName name) {
        return name.packageName().startsWith("java.")
                || name.packageName().equals(ClassName.RUNTIME_PACKAGE)
                || Pattern.compile(
                                "(?<![\\w.])" + Pattern.quote(name.outermost().toString()))
                        .matcher(library.source().text())
                        .find();
    }

    private Diagnostic error(Span span, ClassName moved) {
        return Diagnostic.of(
                        CheckCode.RELOCATED_LIBRARY,
                        site.report.file(),
                        span,
                        quote(library.className()) + " was relocated or shaded after it was compiled: it now uses `"
                                + moved + "`, which its Lorax declarations do not name")
                .withHint("depend on the library as it was built, or leave its packages and `"
                        + ClassName.RUNTIME_PACKAGE + "` out of the relocation");
    }
}
