# Rules for R8 and ProGuard. None keeps a class that the program does not use.

# The library finds this class on the stack, by its simple name, and binds all its native methods.
-keepnames class **.internal.loader.NativeBridge
-keepclassmembers class **.internal.loader.NativeBridge {
    native <methods>;
    static void load*(...);
}
