/**
 * The C# module: proxy classes over P/Invoke. The shared proxy model decides what is wrapped, and
 * the printers here spell it in C#.
 */
package dev.quaff.lang.csharp;
