package dev.lorax.tests.random.ast;

import java.util.List;

/** One file. The last routine is {@code main}, and the types are its records and enums. */
public record Program(List<Type> types, List<Stmt.Declare> globals, List<Routine> routines) {}
