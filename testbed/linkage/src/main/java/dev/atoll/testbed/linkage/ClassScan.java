package dev.atoll.testbed.linkage;

import dev.atoll.testbed.linkage.Need.Access;
import dev.atoll.testbed.linkage.Need.Use;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.MultiANewArrayInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;

/** Finds what one class of a plugin needs from the engine. */
final class ClassScan {
    private final ClassNode self;
    private final Classes plugin;
    private final Classes api;
    private final Needs needs;
    private final Set<String> mentioned = new TreeSet<>();

    /** @param api what the class was compiled against, which alone tells what it means to override */
    ClassScan(ClassNode self, Classes plugin, Classes api, Needs needs) {
        this.self = self;
        this.plugin = plugin;
        this.api = api;
        this.needs = needs;
    }

    void run() {
        use(Use.EXTEND, self.superName);
        self.interfaces.forEach(name -> use(Use.IMPLEMENT, name));
        subtype(self.name, self.name, !Modifier.isAbstract(self.access), List.of());
        annotations(self.visibleAnnotations);
        self.fields.forEach(field -> {
            mention(Type.getType(field.desc));
            annotations(field.visibleAnnotations);
        });
        self.methods.forEach(this::method);
        // The compiler lets one type stand for another without a trace, so assume that it did wherever it could.
        for (String type : mentioned) {
            api.ancestry(List.of(type)).stream()
                    .filter(supertype -> !supertype.equals(type) && mentioned.contains(supertype))
                    .forEach(supertype -> need(new Need.OfSubtype(type, supertype)));
        }
    }

    private void method(MethodNode method) {
        mention(Type.getType(method.desc));
        method.exceptions.forEach(name -> use(Use.TYPE, name));
        method.tryCatchBlocks.forEach(block -> use(Use.CLASS, block.type));
        annotations(method.visibleAnnotations);
        if (method.visibleParameterAnnotations != null) {
            for (List<AnnotationNode> ofParameter : method.visibleParameterAnnotations) {
                annotations(ofParameter);
            }
        }
        if (!Modifier.isStatic(method.access) && !Modifier.isPrivate(method.access)) {
            override(self.name, method.name, method.desc);
        }
        // A constructor call with no 'new' waiting for it is the call to super(...).
        List<String> unconstructed = new ArrayList<>();
        for (AbstractInsnNode instruction : method.instructions) {
            if (instruction instanceof TypeInsnNode type && type.getOpcode() == Opcodes.NEW) {
                use(Use.NEW, type.desc);
                unconstructed.add(type.desc);
            } else if (instruction instanceof MethodInsnNode call) {
                boolean onSuper = call.getOpcode() == Opcodes.INVOKESPECIAL
                        && !(call.name.equals("<init>") && unconstructed.remove(call.owner));
                use(call.itf ? Use.INTERFACE : Use.CLASS, call.owner);
                member(
                        Access.CALL,
                        call.owner,
                        call.name,
                        call.desc,
                        call.getOpcode() == Opcodes.INVOKESTATIC,
                        onSuper);
            } else {
                instruction(instruction);
            }
        }
    }

    private void instruction(AbstractInsnNode instruction) {
        int opcode = instruction.getOpcode();
        if (instruction instanceof FieldInsnNode field) {
            Access access = opcode == Opcodes.PUTFIELD || opcode == Opcodes.PUTSTATIC ? Access.WRITE : Access.READ;
            boolean isStatic = opcode == Opcodes.GETSTATIC || opcode == Opcodes.PUTSTATIC;
            member(access, field.owner, field.name, field.desc, isStatic, false);
        } else if (instruction instanceof TypeInsnNode type) {
            mention(Type.getObjectType(type.desc));
        } else if (instruction instanceof MultiANewArrayInsnNode array) {
            mention(Type.getType(array.desc));
        } else if (instruction instanceof LdcInsnNode load) {
            constant(load.cst);
        } else if (instruction instanceof InvokeDynamicInsnNode dynamic) {
            mention(Type.getType(dynamic.desc));
            List.of(dynamic.bsmArgs).forEach(this::constant);
            if (dynamic.bsm.getOwner().equals("java/lang/invoke/LambdaMetafactory")) {
                lambda(dynamic);
            }
        }
    }

    private void lambda(InvokeDynamicInsnNode dynamic) {
        String type = Type.getReturnType(dynamic.desc).getInternalName();
        String descriptor = ((Type) dynamic.bsmArgs[0]).getDescriptor();
        use(Use.IMPLEMENT, type);
        override(type, dynamic.name, descriptor);
        subtype("a lambda in " + self.name, type, true, List.of(Member.signature(dynamic.name, descriptor)));
    }

    private void constant(Object value) {
        if (value instanceof Type type) {
            mention(type);
        } else if (value instanceof Handle handle && handle.getTag() >= Opcodes.H_INVOKEVIRTUAL) {
            // Handles of fields are left out: javac makes them only for a record's own.
            Use use = handle.isInterface() ? Use.INTERFACE : Use.CLASS;
            use(handle.getTag() == Opcodes.H_NEWINVOKESPECIAL ? Use.NEW : use, handle.getOwner());
            boolean isStatic = handle.getTag() == Opcodes.H_INVOKESTATIC;
            member(Access.CALL, handle.getOwner(), handle.getName(), handle.getDesc(), isStatic, false);
        }
    }

    private void annotations(@Nullable List<AnnotationNode> annotations) {
        if (annotations != null) {
            annotations.forEach(this::annotationValue);
        }
    }

    private void annotationValue(Object value) {
        if (value instanceof AnnotationNode annotation) {
            annotation(annotation);
        } else if (value instanceof String[] enumConstant) {
            String owner = Type.getType(enumConstant[0]).getInternalName();
            member(Access.READ, owner, enumConstant[1], enumConstant[0], true, false);
        } else if (value instanceof List<?> values) {
            values.forEach(this::annotationValue);
        } else {
            constant(value);
        }
    }

    private void annotation(AnnotationNode annotation) {
        String type = Type.getType(annotation.desc).getInternalName();
        // Nothing reads the marks for the null checker at run time, and the JVM skips an annotation that it lacks.
        if (type.startsWith("org/jspecify/")) {
            return;
        }
        use(Use.ANNOTATION, type);
        List<Object> pairs = annotation.values == null ? List.of() : annotation.values;
        for (int i = 0; i < pairs.size(); i += 2) {
            Object name = pairs.get(i);
            api.members(List.of(type))
                    .filter(element -> element.isMethod() && element.name().equals(name))
                    .findFirst()
                    .ifPresent(
                            element -> member(Access.CALL, type, element.name(), element.descriptor(), false, false));
            annotationValue(pairs.get(i + 1));
        }
    }

    private void member(
            Access access, String owner, String name, String descriptor, boolean isStatic, boolean onSuper) {
        mention(Type.getType(descriptor));
        mention(Type.getObjectType(owner));
        List<String> owners = owner.startsWith("[") ? List.of() : engineTypesOf(owner);
        if (owners.isEmpty() || plugin.resolve(List.of(owner), name, descriptor).isPresent()) {
            return;
        }
        boolean fromSubtype =
                onSuper || (isStatic ? plugin.isSubtype(self.name, owner) : plugin.isSubtype(owner, self.name));
        need(new Need.OfMember(access, owners, name, descriptor, isStatic, fromSubtype));
    }

    private void override(String type, String name, String descriptor) {
        List<String> supertypes = engineTypesOf(type);
        if (!supertypes.isEmpty()
                && api.resolve(supertypes, name, descriptor)
                        .filter(Member::isVirtual)
                        .isPresent()) {
            need(new Need.OfMember(Access.OVERRIDE, supertypes, name, descriptor, false, true));
        }
    }

    private void subtype(String name, String type, boolean concrete, List<String> moreMethods) {
        List<String> supertypes = engineTypesOf(type);
        if (supertypes.isEmpty()) {
            return;
        }
        Set<String> methods = plugin.members(List.of(type))
                .filter(method -> method.isMethod() && method.isInherited())
                .filter(method -> (method.access() & (Modifier.ABSTRACT | Modifier.STATIC | Modifier.PRIVATE)) == 0)
                .map(Member::signature)
                .collect(Collectors.toCollection(TreeSet::new));
        methods.addAll(moreMethods);
        needs.add(new Needs.Subtype(name, new Need.OfContract(supertypes), concrete, methods));
        if (concrete) {
            // What our own interfaces demand and our classes lack has to be inherited from the engine.
            plugin.members(List.of(type))
                    .filter(method -> Modifier.isAbstract(method.access()) && !methods.contains(method.signature()))
                    .forEach(method -> need(new Need.OfMember(
                            Access.CALL, supertypes, method.name(), method.descriptor(), false, false)));
        }
    }

    /** The type itself if it is the engine's, otherwise its nearest supertypes that are. */
    private List<String> engineTypesOf(String type) {
        return plugin.ancestry(List.of(type)).stream().filter(this::isEngine).toList();
    }

    private void mention(Type type) {
        switch (type.getSort()) {
            case Type.ARRAY -> mention(type.getElementType());
            case Type.OBJECT -> use(Use.TYPE, type.getInternalName());
            case Type.METHOD -> {
                List.of(type.getArgumentTypes()).forEach(this::mention);
                mention(type.getReturnType());
            }
            default -> {}
        }
    }

    private void use(Use use, @Nullable String type) {
        if (type == null || type.startsWith("[")) {
            return;
        }
        mentioned.addAll(engineTypesOf(type));
        if (isEngine(type)) {
            need(new Need.OfType(use, type));
        }
    }

    private boolean isEngine(String type) {
        return plugin.find(type).isEmpty() && !type.startsWith(Plugin.SHADED);
    }

    private void need(Need need) {
        needs.add(need, self.name);
    }
}
