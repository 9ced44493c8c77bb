using System;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

/// <summary>Finds each native function of a case, and initialises its classes, which read their constants.</summary>
static class ConformanceLoad {
  static void Main() {
    foreach (Type type in Assembly.GetExecutingAssembly().GetTypes()) {
      if (!type.ContainsGenericParameters) {
        Marshal.PrelinkAll(type);
        RuntimeHelpers.RunClassConstructor(type.TypeHandle);
      }
    }
  }
}
