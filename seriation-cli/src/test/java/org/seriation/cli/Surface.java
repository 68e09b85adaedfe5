package org.seriation.cli;

import static java.lang.reflect.Modifier.isAbstract;
import static java.lang.reflect.Modifier.isFinal;
import static java.lang.reflect.Modifier.isProtected;
import static java.lang.reflect.Modifier.isPublic;
import static java.lang.reflect.Modifier.isStatic;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * What other people's programs can depend on, as lines of text under each exported type and each command. Most lines
 * are promises, which a later release may add to but must keep. Those that start with "demands" are what a program
 * must supply or handle, which a later release may drop but not add to.
 */
record Surface(SortedMap<String, Set<String>> facts) {
    private static final String DEMANDS = "demands ";
    private static final Pattern EXPORT = Pattern.compile("(?m)^\\s*exports ([\\w.]+);");

    /** Prints the surface of the classes on the class path, given the root of their sources. */
    public static void main(String[] arguments) throws Exception {
        System.out.print(ofProject(Path.of(arguments[0])).text());
    }

    static Surface ofProject(Path root) throws IOException, ReflectiveOperationException {
        Surface surface = new Surface(new TreeMap<>());
        for (Path module : list(root)) {
            Path descriptor = module.resolve("src/main/java/module-info.java");
            String declared = Files.exists(descriptor) ? Files.readString(descriptor) : "";
            for (var export : EXPORT.matcher(declared).results().toList()) {
                for (Path source :
                        list(descriptor.resolveSibling(export.group(1).replace('.', '/')))) {
                    String name = source.getFileName().toString();
                    if (name.matches("\\w+\\.java")) {
                        Class<?> type = Class.forName(export.group(1) + "." + name.replace(".java", ""));
                        surface.add(type.getName(), type);
                    }
                }
            }
        }
        Main.wholeParser().getSubcommands().forEach((name, command) -> surface.add("seriate " + name, command));
        return surface;
    }

    static Surface of(String name, Class<?> type) throws ReflectiveOperationException {
        Surface surface = new Surface(new TreeMap<>());
        surface.add(name, type);
        return surface;
    }

    static Surface parse(List<String> lines) {
        SortedMap<String, Set<String>> facts = new TreeMap<>();
        Set<String> current = new TreeSet<>();
        for (String line : lines) {
            if (line.startsWith(" ")) {
                current.add(line.strip());
            } else {
                current = new TreeSet<>();
                facts.put(line, current);
            }
        }
        return new Surface(facts);
    }

    String text() {
        StringBuilder text = new StringBuilder();
        facts.forEach((name, lines) -> {
            text.append(name).append('\n');
            lines.forEach(line -> text.append("  ").append(line).append('\n'));
        });
        return text.toString();
    }

    /** Lists the ways in which a program written against this surface could fail against a later one. */
    List<String> breaksIn(Surface later) {
        List<String> breaks = new ArrayList<>();
        for (Map.Entry<String, Set<String>> entry : facts.entrySet()) {
            String name = entry.getKey();
            Set<String> before = entry.getValue();
            Set<String> after = later.facts.get(name);
            if (after == null) {
                breaks.add(name + " is gone");
                continue;
            }
            before.stream()
                    .filter(line -> !line.startsWith(DEMANDS) && !after.contains(line))
                    .forEach(line -> breaks.add(name + " lost: " + line));
            after.stream()
                    .filter(line -> line.startsWith(DEMANDS) && !before.contains(line))
                    .forEach(line -> breaks.add(name + " gained: " + line));
        }
        return breaks;
    }

    private void add(String name, CommandLine command) {
        Set<String> lines = new TreeSet<>();
        for (ArgSpec argument : command.getCommandSpec().args()) {
            List<String> names = argument instanceof OptionSpec flag ? List.of(flag.names()) : List.of("operand");
            for (String each : names) {
                String line = each + (argument.arity().min() > 0 ? " VALUE" : "");
                lines.add(line);
                if (argument.isMultiValue()) {
                    lines.add(line + argument.splitRegex() + "...");
                }
                if (argument instanceof OptionSpec flag && flag.negatable()) {
                    lines.add(each.replace("--", "--no-"));
                }
                if (argument.required()) {
                    lines.add(DEMANDS + line);
                }
            }
        }
        facts.put(name, lines);
    }

    private void add(String name, Class<?> type) throws ReflectiveOperationException {
        if (!visible(type.getModifiers())) {
            return;
        }
        Set<String> lines = new TreeSet<>();
        lines.add(access(type.getModifiers()) + kind(type) + parameters(type.getTypeParameters()));
        addSupertypes(type, lines);
        boolean open = !isFinal(type.getModifiers())
                && !type.isSealed()
                && !type.isEnum()
                && (type.isInterface()
                        || Stream.of(type.getDeclaredConstructors()).anyMatch(made -> visible(made.getModifiers())));
        if (open) {
            lines.add("can be extended");
        }
        // A switch with no default must name every case, and compiled code may hold on to ordinals.
        if (type.isEnum()) {
            lines.add("constants "
                    + Stream.of(type.getEnumConstants())
                            .map(constant -> ((Enum<?>) constant).name())
                            .collect(joining(", ")));
        } else if (type.isSealed()) {
            Stream.of(type.getPermittedSubclasses()).forEach(sub -> lines.add(DEMANDS + "a case for " + name(sub)));
        } else if (type.isRecord()) {
            lines.add("components "
                    + Stream.of(type.getRecordComponents())
                            .map(component -> component.getName())
                            .collect(joining(", ")));
        }
        for (Member member : members(type)) {
            addMember(member, open, lines);
        }
        facts.put(name, lines);
        for (Class<?> nested : type.getDeclaredClasses()) {
            add(name + "." + nested.getSimpleName(), nested);
        }
    }

    private static void addSupertypes(Class<?> type, Set<String> lines) {
        List<Type> parents = new ArrayList<>(List.of(type.getGenericInterfaces()));
        List<Class<?>> erased = new ArrayList<>(List.of(type.getInterfaces()));
        if (type.getSuperclass() != null && !type.isEnum() && !type.isRecord()) {
            parents.add(type.getGenericSuperclass());
            erased.add(type.getSuperclass());
        }
        for (int i = 0; i < parents.size(); i++) {
            if (visible(erased.get(i).getModifiers()) && erased.get(i) != Object.class) {
                lines.add("is a " + name(parents.get(i)));
            }
            addSupertypes(erased.get(i), lines);
        }
    }

    /** Inherited members count, so that one may move up. Of the JDK's, only those that a subclass must supply do. */
    private static List<Member> members(Class<?> type) {
        return Stream.<Member[]>of(
                        type.getDeclaredConstructors(),
                        type.getFields(),
                        type.getDeclaredFields(),
                        type.getMethods(),
                        type.getDeclaredMethods())
                .flatMap(Arrays::stream)
                .filter(member -> visible(member.getModifiers()) && !member.isSynthetic())
                .filter(member -> !(member instanceof Field field && field.isEnumConstant()))
                .filter(member -> isAbstract(member.getModifiers())
                        || !member.getDeclaringClass().getName().startsWith("java."))
                .filter(member -> !member.getName().matches("equals|hashCode|toString"))
                .toList();
    }

    private static void addMember(Member member, boolean open, Set<String> lines) throws IllegalAccessException {
        int modifiers = member.getModifiers();
        if (member instanceof Field field) {
            // The compiler copies a constant's value into its callers.
            boolean constant = isStatic(modifiers)
                    && isFinal(modifiers)
                    && (field.getType().isPrimitive() || field.getType() == String.class);
            field.setAccessible(true);
            lines.add(access(modifiers) + (isFinal(modifiers) ? "final " : "") + name(field.getGenericType()) + " "
                    + field.getName() + (constant ? " = " + field.get(null) : ""));
        } else if (member instanceof Constructor<?> constructor) {
            String prefix = isAbstract(constructor.getDeclaringClass().getModifiers()) ? "super" : "new";
            lines.add(access(modifiers) + prefix + call(constructor));
        } else if (member instanceof Method method) {
            String signature = method.getName() + call(method);
            boolean nullable = method.getAnnotatedReturnType().isAnnotationPresent(Nullable.class);
            lines.add(access(modifiers) + (open && isFinal(modifiers) ? "final " : "") + (nullable ? "nullable " : "")
                    + name(method.getGenericReturnType()) + " " + signature);
            if (open && isAbstract(modifiers)) {
                lines.add(DEMANDS + "an implementation of " + signature);
            }
        }
    }

    private static String call(Executable code) {
        String arguments = names(code.getGenericParameterTypes(), ", ");
        String thrown = names(code.getGenericExceptionTypes(), ", ");
        return parameters(code.getTypeParameters())
                + "(" + (code.isVarArgs() ? arguments.replaceAll("\\[]$", "...") : arguments) + ")"
                + (thrown.isEmpty() ? "" : " throws " + thrown);
    }

    private static String parameters(TypeVariable<?>[] variables) {
        return variables.length == 0
                ? ""
                : Stream.of(variables)
                        .map(variable -> variable.getName() + " extends " + names(variable.getBounds(), " & "))
                        .collect(joining(", ", "<", ">"));
    }

    private static String kind(Class<?> type) {
        return type.isInterface() ? "interface" : type.isEnum() ? "enum" : type.isRecord() ? "record" : "class";
    }

    private static String names(Type[] types, String separator) {
        return Stream.of(types).map(Surface::name).collect(joining(separator));
    }

    private static String name(Type type) {
        return type.getTypeName().replace("java.lang.", "");
    }

    private static String access(int modifiers) {
        return (isProtected(modifiers) ? "protected " : "") + (isStatic(modifiers) ? "static " : "");
    }

    private static boolean visible(int modifiers) {
        return isPublic(modifiers) || isProtected(modifiers);
    }

    private static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> children = Files.list(folder)) {
            return children.toList();
        }
    }
}
