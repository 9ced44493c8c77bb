import _m
import m
from helpers import raises

account = m.Account()
assert account.opened and account.deposit() == ("now", 5) and account.deposit(amount=2) == ("now", 7)
assert m.log == [5, 2] and account.close() == 2 and account.rich and len(account) == 2 and str(account) == "an account"
assert m.began and _m.from_init == 3 and m.count_arguments(1, 2) == 2 and m.area(height=5) == 10
assert (m.__doc__, m.Account.__doc__) == ("The module.", 'Holds money.\nSay "please".')
assert m.Account.balance.__doc__ == "What is left."
assert m.area.__doc__ == "area(int width=2, int height=sizeof(char)) -> int", m.area.__doc__

sealed = m.Sealed()
sealed.known = 1
raises(AttributeError, setattr, sealed, "unknown", 1)
