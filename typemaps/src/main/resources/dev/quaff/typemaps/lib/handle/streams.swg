/* The stream classes, for any character type. */
%include <std_common.i>
%{
#include <iostream>
#include <sstream>
%}

#define %quaff_insertable(TYPE) basic_ostream &operator<<(TYPE value);

namespace std {
typedef long long streamsize;
template <class C> struct char_traits;

%nodefaultctor ios_base;
class ios_base {
public:
  typedef int fmtflags, iostate, openmode, seekdir;
  static const fmtflags boolalpha = 0, dec = 0, fixed = 0, hex = 0, left = 0, oct = 0, right = 0, scientific = 0;
  static const fmtflags showbase = 0, showpoint = 0, showpos = 0, skipws = 0, unitbuf = 0, uppercase = 0;
  static const fmtflags adjustfield = 0, basefield = 0, floatfield = 0;
  static const iostate badbit = 0, eofbit = 0, failbit = 0, goodbit = 0;
  static const openmode app = 0, ate = 0, binary = 0, out = 0, trunc = 0;
  static const seekdir beg = 0, cur = 0, end = 0;
  %rename(ios_base_in) in;
  static const openmode in = 0;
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

%nodefaultctor basic_ios;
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
};

%nodefaultctor basic_ostream;
template <class C, class Traits = char_traits<C> > class basic_ostream : public virtual basic_ios<C, Traits> {
public:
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

%nodefaultctor basic_istream;
template <class C, class Traits = char_traits<C> > class basic_istream : public virtual basic_ios<C, Traits> {
public:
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
    basic_istream &seekg(streamsize position) { return $self->seekg(position); }
    streamsize tellg() { return $self->tellg(); }
  }
};

%nodefaultctor basic_iostream;
template <class C, class Traits = char_traits<C> > class basic_iostream : public basic_istream<C, Traits>, public basic_ostream<C, Traits> {};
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
%constant std::basic_ostream<CHAR> &(*W##NAME)(std::basic_ostream<CHAR> &) = std::NAME<CHAR, std::char_traits<CHAR> >;
%enddef

%define %quaff_iostreams(CHAR, W)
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
