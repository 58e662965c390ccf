// An editable list that draws one page of its rows, so that its length costs nothing.
import { bind } from './fields.js';

const ROWS_ON_A_PAGE = 20;

/**
 * `kind` says how to `create()` and `copy(item)` an item, and may say how to `fill(row, item)` its row, what `text(item)`
 * a search looks at, and an `objection(item)` to removing it. If it `isNumbered`, an item goes by its place and not its name.
 * `report(message, undo)` tells of each change.
 */
export class List {
  #element;
  #items;
  #kind;
  #report;
  #search;
  #page = 0;
  #rows = new Map();

  constructor(element, items, kind, report) {
    this.#element = element;
    this.#items = items;
    this.#kind = kind;
    this.#report = report;
    this.#search = element.querySelector('[data-search]');
    this.#search?.addEventListener('input', () => this.#turnTo(0));
    const foot = this.#own('.list-foot');
    foot.querySelector('[data-do=add]').onclick = () => this.#insert(items.length, kind.create());
    foot.querySelector('[data-do=previous]').onclick = () => this.#turnTo(this.#page - 1);
    foot.querySelector('[data-do=next]').onclick = () => this.#turnTo(this.#page + 1);
  }

  draw() {
    const shown = this.#shown();
    const lastPage = Math.max(0, Math.ceil(shown.length / ROWS_ON_A_PAGE) - 1);
    this.#page = Math.max(0, Math.min(this.#page, lastPage));
    const first = this.#page * ROWS_ON_A_PAGE;
    const onPage = shown.slice(first, first + ROWS_ON_A_PAGE);
    const body = this.#element.querySelector('tbody');
    this.#rows = new Map(onPage.map((item) => [item, this.#rowOf(item)]));
    body.replaceChildren(...this.#rows.values());
    this.#rows.forEach((row, item) => this.#kind.fill?.(row, item));

    const foot = this.#own('.list-foot');
    foot.querySelector('[data-range]').textContent = shown.length
      ? `${first + 1} to ${first + onPage.length} of ${shown.length.toLocaleString('en')}`
      : 'None';
    for (const [action, isAtEnd] of [['previous', this.#page === 0], ['next', this.#page === lastPage]]) {
      Object.assign(foot.querySelector(`[data-do=${action}]`), { hidden: lastPage === 0, ariaDisabled: isAtEnd });
    }
  }

  /** Turns to the item's page, and puts the focus on one of its controls. */
  show(item, control = 'input, select') {
    if (this.#search && !this.#shown().includes(item)) {
      this.#search.value = '';
    }
    this.#turnTo(Math.floor(this.#shown().indexOf(item) / ROWS_ON_A_PAGE));
    (this.#rows.get(item)?.querySelector(control) ?? this.#own('.list-foot').querySelector('button')).focus();
  }

  #own(selector) {
    return this.#element.querySelector(`:scope > ${selector}`);
  }

  #shown() {
    const wanted = this.#search?.value.trim().toLowerCase();
    return wanted ? this.#items.filter((item) => this.#kind.text(item).toLowerCase().includes(wanted)) : this.#items;
  }

  #turnTo(page) {
    this.#page = page;
    this.draw();
  }

  #nameOf(item) {
    return `${this.#element.dataset.list} ${(!this.#kind.isNumbered && item.name) || this.#items.indexOf(item) + 1}`;
  }

  #rowOf(item) {
    const row = this.#own('template').content.firstElementChild.cloneNode(true);
    const name = this.#nameOf(item);
    bind(row, item);
    for (const control of row.querySelectorAll('[data-label]')) {
      control.ariaLabel = `${control.dataset.label}${control.closest('.row-actions') ? ':' : ' of'} ${name}`;
    }
    row.querySelector('[data-do=up]').onclick = () => this.#move(item, -1, 'up');
    row.querySelector('[data-do=down]').onclick = () => this.#move(item, 1, 'down');
    row.querySelector('[data-do=copy]').onclick = () => this.#insert(this.#items.indexOf(item) + 1, this.#kind.copy(item));
    row.querySelector('[data-do=remove]').onclick = () => this.#remove(item);
    row.onkeydown = ({ key, target }) => {
      const shown = key === 'Enter' && target.dataset.field ? this.#shown() : [];
      const below = shown[shown.indexOf(item) + 1];
      if (below) {
        this.show(below, `[data-field=${target.dataset.field}]`);
      }
    };
    return row;
  }

  #insert(index, item, verb = 'Added') {
    if (item) {
      this.#items.splice(index, 0, item);
      this.#report(`${verb} ${this.#nameOf(item)}.`);
      this.show(item);
    }
  }

  #move(item, step, action) {
    const from = this.#items.indexOf(item);
    if (this.#items[from + step]) {
      this.#items.splice(from + step, 0, ...this.#items.splice(from, 1));
      this.#report(`Moved to place ${from + step + 1}.`);
      this.show(item, `[data-do=${action}]`);
    }
  }

  #remove(item) {
    const objection = this.#kind.objection?.(item);
    if (objection) {
      this.#report(objection);
      return;
    }
    const index = this.#items.indexOf(item);
    const place = this.#shown().indexOf(item);
    const name = this.#nameOf(item);
    this.#items.splice(index, 1);
    this.#report(`Removed ${name}.`, () => this.#insert(index, item, 'Restored'));
    const neighbour = this.#shown()[place] ?? this.#shown().at(-1);
    this.show(neighbour, '[data-do=remove]');
  }
}
