# Rules for R8 and ProGuard. No rule keeps a class that the program does not use.

# The native library finds this class and its methods by name. The loader also derives from the
# class's name where in the jar the libraries lie.
-keepnames class **.internal.loader.NativeBridge
-keepclassmembers class **.internal.loader.NativeBridge {
    native <methods>;
    static void load*(...);
    static boolean isLoadingOnThisThread();
}

# MemoryFaults.raise() seems to do nothing, so a minifier would remove it. But it makes the JVM
# throw the pending InternalError after a read from a memory-mapped file that has shrunk.
-keepclassmembers,allowobfuscation class **.internal.message.MemoryFaults {
    static int none;
    static java.lang.Object raise();
}

# Serialized forms, and the provider's entry in META-INF/services, name these classes.
-keepnames class **.Groestl implements java.io.Serializable
-keepnames class **.jca.GroestlProvider
-keepclassmembers class **.Groestl, **.jca.GroestlProvider implements java.io.Serializable {
    static final long serialVersionUID;
    static final java.io.ObjectStreamField[] serialPersistentFields;
    int bits;
    public <init>();
    java.lang.Object readResolve();
}

# This annotation is needed only at compile time, so it may be missing from the class path.
-dontwarn org.jetbrains.annotations.Nullable
