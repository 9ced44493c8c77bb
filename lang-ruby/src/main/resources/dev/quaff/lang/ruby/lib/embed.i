/* A main function, so that the wrapper links into a Ruby interpreter that has the module built in. Link it with the
   flags of "pkg-config --libs ruby". The module needs no require, and one does no harm. */
%wrapper %{
#ifdef __cplusplus
extern "C"
#endif
SWIGEXPORT void SWIG_init(void);

int main(int argc, char **argv) {
  ruby_sysinit(&argc, &argv);
  {
    void *program;
    int failed = 0;
    RUBY_INIT_STACK;
    ruby_init();
    program = ruby_options(argc, argv);
    if (!ruby_executable_node(program, &failed)) return ruby_cleanup(0), failed;
    rb_provide(QUAFF_FEATURE ".so");
    rb_protect((VALUE(*)(VALUE))(void (*)(void))SWIG_init, Qnil, &failed);
    return failed ? ruby_cleanup(failed) : ruby_run_node(program);
  }
}
%}
