/** A function whose checks wrap all of its work, which guard clauses flatten. */
export const NESTED = `def renew_loan(loan, member, catalogue):
    if loan is not None:
        if member.active:
            if not member.fines:
                if loan.renewals == 0:
                    if not catalogue.is_reserved(loan.book):
                        loan.due = loan.due + catalogue.period(loan.book)
                        loan.renewals += 1
                        catalogue.record(loan)
                        return loan.due
                    else:
                        raise ValueError("reserved")
                else:
                    raise ValueError("renewed already")
            else:
                raise ValueError("unpaid fines")
        else:
            raise ValueError("lapsed member")
    else:
        raise ValueError("no such loan")
`;
