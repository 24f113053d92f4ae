package dev.atoll.processor;

import java.util.List;
import java.util.Optional;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import javax.tools.Diagnostic;

/** Questions about the code that is being compiled. The engine's types go by name, as it is not on this path. */
final class Model {
    private final ProcessingEnvironment environment;
    private final Elements elements;
    private final Types types;
    private boolean rejected;

    Model(ProcessingEnvironment environment) {
        this.environment = environment;
        this.elements = environment.getElementUtils();
        this.types = environment.getTypeUtils();
    }

    void reject(Element where, String cause) {
        rejected = true;
        environment.getMessager().printMessage(Diagnostic.Kind.ERROR, cause, where);
    }

    boolean rejected() {
        return rejected;
    }

    Optional<TypeElement> find(String name) {
        return Optional.ofNullable(elements.getTypeElement(name));
    }

    String binaryName(TypeElement type) {
        return elements.getBinaryName(type).toString();
    }

    /** Whether the type is the named one, or a subtype. */
    boolean isA(TypeMirror type, String name) {
        return find(name).filter(named -> fits(type, named.asType())).isPresent();
    }

    /** Whether a parameter of the type can be given an object of the named one. */
    boolean takes(TypeMirror type, String name) {
        return find(name).filter(named -> fits(named.asType(), type)).isPresent();
    }

    boolean isExactly(TypeMirror type, String name) {
        return isA(type, name) && takes(type, name);
    }

    boolean fits(TypeMirror value, TypeMirror parameter) {
        return value.getKind() == TypeKind.DECLARED && types.isSubtype(types.erasure(value), types.erasure(parameter));
    }

    /** Its own methods, and the public ones that it inherits. Empty for what is not a class. */
    List<ExecutableElement> methods(TypeMirror type) {
        if (!(types.asElement(type) instanceof TypeElement element)) {
            return List.of();
        }
        return ElementFilter.methodsIn(elements.getAllMembers(element)).stream()
                .filter(method -> element.equals(method.getEnclosingElement()) || has(method, Modifier.PUBLIC))
                .toList();
    }

    static List<TypeMirror> parameters(ExecutableElement method) {
        return method.getParameters().stream().map(VariableElement::asType).toList();
    }

    static boolean has(Element element, Modifier modifier) {
        return element.getModifiers().contains(modifier);
    }

    static boolean isMarked(Element element, String annotation) {
        return element.getAnnotationMirrors().stream()
                .anyMatch(mark -> mark.getAnnotationType().toString().equals(annotation));
    }

    /** Whether an instance can be made with nothing but a constructor's arguments. */
    static boolean standsAlone(TypeElement type) {
        return type.getKind().isClass()
                && type.getKind() != ElementKind.ENUM
                && !has(type, Modifier.ABSTRACT)
                && (!type.getNestingKind().isNested() || has(type, Modifier.STATIC));
    }
}
