import { describe } from 'vitest';
import { collapseIfs } from '../../src/engine/techniques/rules/collapse-ifs';
import { guardClause } from '../../src/engine/techniques/rules/guard-clause';
import { mergeArms } from '../../src/engine/techniques/rules/merge-arms';
import { removeElse } from '../../src/engine/techniques/rules/remove-else';
import { testsOf } from '../testing-flow';

describe(guardClause.id, () => {
  const { rewrites, declines } = testsOf(guardClause);

  rewrites(
    'ruby',
    'a modifier, and `next` in a block',
    `
      def subject(orders)
        orders.each do |order|
    -     if order.paid?
    -       parcel = pack order
    -       label = print_label(order)
    -       parcel.attach label
    -       dispatch parcel
    -     end
    +     next unless order.paid?
    +     parcel = pack order
    +     label = print_label(order)
    +     parcel.attach label
    +     dispatch parcel
        end
      end`,
  );

  rewrites(
    'ruby',
    '`unless` becomes `if`, and a last value is returned',
    `
      def subject(order)
    -   unless order.nil?
    -     parcel = pack(order)
    -     weigh parcel
    -     dispatch parcel
    -   else
    -     :none
    -   end
    +   return :none if order.nil?
    +   parcel = pack(order)
    +   weigh parcel
    +   dispatch parcel
      rescue IOError
        :failed
      end`,
  );

  rewrites(
    'ruby',
    'a block where the exit reads what the test assigns',
    `
      def subject(line)
    -   if (size = line.size) > 3
    -     parcel = pack(line)
    -     weigh parcel
    -     dispatch parcel
    -   else
    -     raise Short, size
    -   end
    +   unless (size = line.size) > 3
    +     raise Short, size
    +   end
    +   parcel = pack(line)
    +   weigh parcel
    +   dispatch parcel
      end`,
  );

  declines(
    'ruby',
    'when a variable would be read above its assignment',
    '`parcel` is a variable only below',
    `
    def subject(order)
      if order
        parcel = pack(order)
        weigh parcel
        label parcel
        dispatch parcel
      end
      parcel
    end`,
  );

  declines(
    'ruby',
    'when `return` would take only part of the value',
    '',
    `
    def subject(order)
      if order
        parcel = pack(order)
        weigh parcel
        dispatch parcel
      else
        cached or fetch
      end
    end`,
  );
});

describe(removeElse.id, () => {
  const { rewrites } = testsOf(removeElse);

  rewrites(
    'ruby',
    'arms become modifiers, and a heredoc keeps its text',
    `
      def subject(name)
    -   if name.nil?
    -     return ""
    -   elsif name.empty?
    -     raise ArgumentError, "no name"
    -   else
    -     title = name.upcase
    -     puts <<-TEXT
    +   return "" if name.nil?
    +   raise ArgumentError, "no name" if name.empty?
    +   title = name.upcase
    +   puts <<-TEXT
            #{title}
          TEXT
    -     title
    -   end
    +   title
      end`,
  );
});

describe(collapseIfs.id, () => {
  const { rewrites, declines } = testsOf(collapseIfs);

  rewrites(
    'ruby',
    'loose operators get parentheses',
    `
      def subject(a, b)
    -   if a.include? b
    -     if a.any? or b
    -       go
    -     end
    +   if (a.include? b) && (a.any? or b)
    +     go
        end
      end`,
  );

  rewrites(
    'ruby',
    '`unless` modifiers in a row',
    `
      def subject(a, b)
    -   return unless a
    -   return unless b
    +   return unless a && b
        go
      end`,
  );

  declines(
    'ruby',
    'modifiers of which one has a remark',
    'better as a list',
    `
    def subject(a, b)
      return if a # not ours
      return if b
      go
    end`,
  );

  declines(
    'ruby',
    'an assignment joined by `and`',
    'would be read differently',
    `
    def subject(a)
      if b = a.first and b.ok?
        if a.last
          go
        end
      end
    end`,
  );

  declines(
    'ruby',
    'an `if` inside an `unless`',
    '',
    `
    def subject(a, b)
      unless a
        if b
          go
        end
      end
    end`,
  );

  declines(
    'ruby',
    'an `if` in the `else` of an `unless`',
    '',
    `
    def subject(a, b)
      unless a
        stop
      else
        if b
          go
        end
      end
    end`,
  );
});

describe(mergeArms.id, () => {
  const { rewrites, declines } = testsOf(mergeArms);

  rewrites(
    'ruby',
    '`when` lists, and `in` alternatives',
    `
      def subject(day)
        case day
    -   when :sat then rest
    +   when :sat, :sun then rest
        when :mon then work
    -   when :sun then rest
        end
        log day
      end`,
  );

  declines(
    'ruby',
    'heredocs that differ only in their text',
    '',
    `
    def subject(a)
      case a
      when 1
        puts <<~A
          one
        A
      when 2
        puts <<~A
          two
        A
      end
    end`,
  );
});

describe('a case does not move past', () => {
  testsOf(mergeArms).declines(
    'ruby',
    'an interpolated string',
    'may match the same value',
    `
    def subject(key, other)
      case key
      when "a" then rest
      when "#{other}" then work
      when "b" then rest
      end
    end`,
  );

  testsOf(mergeArms).declines(
    'ruby',
    'a computed number',
    'may match the same value',
    `
    def subject(key, other)
      case key
      when 0 then rest
      when 1 | 2 then work
      when 3 then rest
      end
    end`,
  );
});
