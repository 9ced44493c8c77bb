/* The stream classes, for any character type. */
%include <std_common.i>
%{
#include <iostream>
#include <sstream>
%}

#define %quaff_insertable(TYPE) basic_ostream &operator<<(TYPE value);
#define %quaff_extractable(TYPE) basic_istream &operator>>(TYPE &value);

/* In Ruby a flag is a method of the class, as it is with SWIG, and a constant too. */
#ifdef SWIGRUBY
#define %quaff_stream_flag(NAME) %quaff_ruby_flag(NAME, NAME, "%(firstuppercase)s")
%define %quaff_ruby_flag(NAME, METHOD, CONSTANT)
%rename(CONSTANT) NAME;
static const int NAME = 0;
%rename(METHOD) quaff_##NAME;
%extend { static int quaff_##NAME() { return std::ios_base::NAME; } }
%enddef
#else
#define %quaff_stream_flag(NAME) static const int NAME = 0;
#endif

namespace std {
typedef long long streamsize;
class locale;
template <class C, class Traits> class basic_ostream;
template <class C> struct char_traits;

%nodefaultctor ios_base;
class ios_base {
public:
  typedef int fmtflags, iostate, openmode, seekdir;
  enum event { erase_event, imbue_event, copyfmt_event };
#ifdef SWIGRUBY
  %quaff_ruby_flag(in, ios_base_in, Ios_base_in)
#else
  %rename(ios_base_in) in;
  %quaff_stream_flag(in)
#endif
  %foreach(%quaff_stream_flag, boolalpha, dec, fixed, hex, internal, left, oct, right, scientific, showbase, showpoint, showpos)
  %foreach(%quaff_stream_flag, skipws, unitbuf, uppercase, adjustfield, basefield, floatfield)
  %foreach(%quaff_stream_flag, badbit, eofbit, failbit, goodbit, app, ate, binary, out, trunc, beg, cur, end)
  static bool sync_with_stdio(bool sync = true);
  static int xalloc();
  long &iword(int index);
  void *&pword(int index);
  locale getloc() const;
  locale imbue(const locale &chosen);
  void register_callback(void (*callback)(event, ios_base &, int), int index);
  fmtflags flags() const;
  fmtflags flags(fmtflags flags);
  fmtflags setf(fmtflags flags);
  fmtflags setf(fmtflags flags, fmtflags mask);
  void unsetf(fmtflags mask);
  streamsize precision() const;
  streamsize precision(streamsize digits);
  streamsize width() const;
  streamsize width(streamsize characters);
  virtual ~ios_base();
};

%nodefaultctor basic_streambuf;
template <class C, class Traits = char_traits<C> > class basic_streambuf {
public:
  virtual ~basic_streambuf();
  locale getloc() const;
  locale pubimbue(const locale &chosen);
  int pubsync();
  streamsize in_avail();
  int sbumpc();
  int sgetc();
  int snextc();
  int sungetc();
  int sputbackc(C character);
  int sputc(C character);
  %extend {
    basic_string<C> sgetn(size_t count) {
      std::basic_string< C > text(count, 0);
      return text.erase((size_t)$self->sgetn(&text[0], (std::streamsize)count));
    }
    streamsize sputn(const basic_string<C> &text, size_t count = (size_t)-1) {
      return $self->sputn(text.data(), (std::streamsize)(count < text.size() ? count : text.size()));
    }
    streamsize pubseekpos(streamsize position) { return $self->pubseekpos(position); }
    streamsize pubseekoff(streamsize offset, int from) { return $self->pubseekoff(offset, (std::ios_base::seekdir)from); }
  }
};

template <class C, class Traits = char_traits<C> > class basic_ios : public ios_base {
public:
  bool good() const;
  bool eof() const;
  bool fail() const;
  bool bad() const;
  iostate rdstate() const;
  void clear();
  void setstate(iostate state);
  C fill() const;
  C fill(C character);
  basic_ios(basic_streambuf<C, Traits> *buffer);
  iostate exceptions() const;
  void exceptions(iostate states);
  basic_streambuf<C, Traits> *rdbuf() const;
  basic_streambuf<C, Traits> *rdbuf(basic_streambuf<C, Traits> *buffer);
  basic_ostream<C, Traits> *tie() const;
  basic_ostream<C, Traits> *tie(basic_ostream<C, Traits> *stream);
  basic_ios &copyfmt(const basic_ios &other);
  char narrow(C character, char fallback) const;
  C widen(char character) const;
};

template <class C, class Traits = char_traits<C> > class basic_ostream : public virtual basic_ios<C, Traits> {
public:
  basic_ostream(basic_streambuf<C, Traits> *buffer);
  basic_ostream &operator<<(basic_ostream &(*manipulator)(basic_ostream &));
  %foreach(%quaff_insertable, bool, long long, unsigned long long, double)
  basic_ostream &put(C character);
  basic_ostream &flush();
  %extend {
    basic_ostream &operator<<(const basic_string<C> &text) { return *$self << text; }
    basic_ostream &write(const basic_string<C> &text) { return $self->write(text.data(), (std::streamsize)text.size()); }
    basic_ostream &write(const basic_string<C> &text, size_t count) { return *$self << text.substr(0, count); }
    basic_ostream &seekp(streamsize position) { return $self->seekp(position); }
    streamsize tellp() { return $self->tellp(); }
  }
};

template <class C, class Traits = char_traits<C> > class basic_istream : public virtual basic_ios<C, Traits> {
public:
  basic_istream(basic_streambuf<C, Traits> *buffer);
  %foreach(%quaff_extractable, bool, int, unsigned int, long, unsigned long, float, double)
  int get();
  int peek();
  basic_istream &unget();
  basic_istream &putback(C character);
  basic_istream &ignore(streamsize count = 1);
  streamsize gcount() const;
  int sync();
  %extend {
    basic_string<C> getline() {
      std::basic_string< C > line;
      std::getline(*$self, line);
      return line;
    }
    basic_string<C> read(size_t count) {
      std::basic_string< C > text(count, 0);
      return text.erase((size_t)$self->read(&text[0], (std::streamsize)count).gcount());
    }
    basic_string<C> readsome(size_t count) {
      std::basic_string< C > text(count, 0);
      return text.erase((size_t)$self->readsome(&text[0], (std::streamsize)count));
    }
    basic_istream &seekg(streamsize position) { return $self->seekg(position); }
    streamsize tellg() { return $self->tellg(); }
  }
};

template <class C, class Traits = char_traits<C> > class basic_iostream : public basic_istream<C, Traits>, public basic_ostream<C, Traits> {
public:
  basic_iostream(basic_streambuf<C, Traits> *buffer);
};
}

%define %quaff_string_stream(CLASS, BASE)
namespace std {
template <class C, class Traits = char_traits<C> > class CLASS : public BASE<C, Traits> {
public:
  CLASS();
  CLASS(const basic_string<C> &text);
  basic_string<C> str() const;
  void str(const basic_string<C> &text);
};
}
%enddef
%quaff_string_stream(basic_istringstream, basic_istream)
%quaff_string_stream(basic_ostringstream, basic_ostream)
%quaff_string_stream(basic_stringstream, basic_iostream)

/* W is the prefix of the wide names, and is empty for the narrow ones. */
%define %quaff_stream_class(NAME, CHAR, W)
namespace std { typedef basic_##NAME<CHAR> W##NAME; }
%template(W##NAME) std::basic_##NAME<CHAR>;
%enddef

%define %quaff_manipulator(NAME, CHAR, W)
#ifdef SWIGRUBY
%rename("%(firstuppercase)s") ::W##NAME;
%rename(W##NAME) quaff_##W##NAME;
%inline {
inline std::basic_ostream<CHAR> &(*quaff_##W##NAME())(std::basic_ostream<CHAR> &) { return std::NAME<CHAR, std::char_traits<CHAR> >; }
}
#endif
%constant std::basic_ostream<CHAR> &(*W##NAME)(std::basic_ostream<CHAR> &) = std::NAME<CHAR, std::char_traits<CHAR> >;
%enddef

%define %quaff_iostreams(CHAR, W)
%quaff_stream_class(streambuf, CHAR, W)
%quaff_stream_class(ios, CHAR, W)
%quaff_stream_class(ostream, CHAR, W)
%quaff_stream_class(istream, CHAR, W)
%quaff_stream_class(iostream, CHAR, W)
%quaff_manipulator(endl, CHAR, W)
%quaff_manipulator(ends, CHAR, W)
%quaff_manipulator(flush, CHAR, W)
namespace std {
%immutable W##cin;
%immutable W##cout;
%immutable W##cerr;
%immutable W##clog;
extern W##istream W##cin;
extern W##ostream W##cout, W##cerr, W##clog;
}
%enddef

%define %quaff_string_streams(CHAR, W)
%quaff_stream_class(istringstream, CHAR, W)
%quaff_stream_class(ostringstream, CHAR, W)
%quaff_stream_class(stringstream, CHAR, W)
%enddef
