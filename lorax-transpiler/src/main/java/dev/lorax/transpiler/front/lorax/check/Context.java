package dev.lorax.transpiler.front.lorax.check;

import dev.lorax.transpiler.front.Reporter;

/** The place where one declaration is checked, and the specialists that check its parts. */
final class Context {
    final Workspace workspace;
    final FileScope file;
    final Reporter report;
    final Scopes scopes = new Scopes();

    final Symbols symbols = new Symbols(this);
    final DialectRules dialect = new DialectRules(this);
    final Owners owners = new Owners(this);
    final TypeResolver types = new TypeResolver(this);
    final Degrees degrees = new Degrees(this);
    final Defaults defaults = new Defaults(this);
    final Conversions conversions = new Conversions(this);
    final Variables variables = new Variables(this);
    final Statements statements = new Statements(this);
    final Expressions expressions = new Expressions(this);
    final Names names = new Names(this);
    final Numbers numbers = new Numbers(this);
    final TreeLiterals treeLiterals = new TreeLiterals(this);
    final Aggregates aggregates = new Aggregates(this);
    final Operators operators = new Operators(this);
    final Additions additions = new Additions(this);
    final Comparisons comparisons = new Comparisons(this);
    final Selections selections = new Selections(this);
    final Assignments assignments = new Assignments(this);
    final Lambdas lambdas = new Lambdas(this);
    final Calls calls = new Calls(this);
    final NumeralTrials numeralTrials = new NumeralTrials(this);
    final Combinators combinators = new Combinators(this);
    final LibraryCalls library = new LibraryCalls(this);
    final JavaValues javaValues = new JavaValues(this);
    final JavaAccess javaAccess = new JavaAccess(this);
    final JavaCauses javaCauses = new JavaCauses(this);

    Context(Workspace workspace, FileScope file) {
        this.workspace = workspace;
        this.file = file;
        this.report = workspace.newReporter(file.source());
    }
}
