package dev.lorax.transpiler.front.lorax.check.type;

import dev.lorax.transpiler.front.Reporter;
import dev.lorax.transpiler.jvm.JavaClasses;
import dev.lorax.transpiler.jvm.JavaMembers;
import dev.lorax.transpiler.jvm.JavaTypes;
import dev.lorax.transpiler.source.Span;

/** The rules of types as they hold in one file. They take checked expressions, and check none themselves. */
public final class Typing {
    public final FileContext file;
    public final Reporter report;
    public final JavaMembers javaMembers;
    public final JavaTypes javaTypes;
    public final JavaClasses classes;

    public final DialectRules dialect = new DialectRules(this);
    public final Conversions conversions = new Conversions(this);
    public final JavaValues javaValues = new JavaValues(this);
    public final FunctionalInterfaces interfaces = new FunctionalInterfaces(this);
    public final Degrees degrees = new Degrees(this);
    public final Defaults defaults = new Defaults(this);
    public final Promotions promotions = new Promotions(this);
    public final ConversionHints hints = new ConversionHints(this);
    public final Casts casts = new Casts(this);
    public final Orderings orderings = new Orderings(this);
    public final JavaSourceErrors sourceErrors = new JavaSourceErrors(this);

    public Typing(FileContext file, Reporter report) {
        this.file = file;
        this.report = report;
        this.javaMembers = file.javaMembers();
        this.javaTypes = javaMembers.types();
        this.classes = javaTypes.classes();
    }

    public WrittenExpression written(Span span) {
        return new WrittenExpression(report.file(), span);
    }
}
